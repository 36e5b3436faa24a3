%option c++ noyywrap yylineno
%{
#include <sstream>
%}
%%
[a-z]+  return 1;
"@"     { yyout << "<" << static_cast<char>(yyinput()) << ">"; unput('x'); }
\n      ECHO;
%%
int main() {
  std::istringstream first("one\n@1two 2"), second("three 3\n");
  std::ostringstream rest;
  yyFlexLexer lexer(first, std::cout);
  while (lexer.yylex()) std::cout << lexer.YYText() << "/" << lexer.YYLeng() << "@" << lexer.lineno();
  lexer.switch_streams(&second, &rest);
  while (lexer.yylex()) std::cout << lexer.YYText();
  std::cout << " rest:" << rest.str();
}
