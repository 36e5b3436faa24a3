#include <fstream>

int main() {
  std::ifstream input("input");
  yyFlexLexer scanner(&input);
  unsigned long sum = 0;
  while (int token = scanner.yylex()) sum = sum * 31 + token;
  std::ofstream("output") << sum << '\n';
}
