%option c++ noyywrap stack yyclass="Words" prefix="word"
%x INSIDE
%{
#include <stdexcept>
struct Words : yyFlexLexer {
  const char *text = "a (b (c)) d ? )";
  int count = 0;
  int yylex() override;
  int LexerInput(char *to, int) override { return *text && (*to = *text++); }
  void LexerOutput(const char *from, int length) override { std::cout << "[" << std::string(from, length) << "]"; }
  void LexerError(const char *message) override { throw std::runtime_error(message); }
};
%}
%%
[a-z]       count++;
<*>"("      yy_push_state(INSIDE);
<*>")"      yy_pop_state();
<*>" "
%%
int main() {
  Words words;
  try {
    words.yylex();
  } catch (const std::runtime_error &error) {
    std::cout << words.count << " " << error.what() << "\n";
  }
}
