/* Optionals and vectors of values that can only be moved. */
%language "c++"
%define api.value.type variant
%code requires { #include <memory> }
%code { void yy::parser::error(const std::string &message) { std::cout << message << '\n'; } }
%skip " +"
%token <std::unique_ptr<std::string>> WORD
%regex WORD "[a-z]+" { $$ = std::make_unique<std::string>(yytext); }
%type <std::vector<std::unique_ptr<std::string>>> words
%rule %inline pair(X, Y) <std::pair<X, Y>> : X '=' Y { if (*$1 == "no") YYERROR; $$ = {std::move($X), std::move($Y)}; };
%%
lines: (line '\n' | error '\n' { yyerrok; })*;
line: '!'? WORD? ':' words { std::cout << $1 << ' ' << ($2 ? **$2 : "none") << ' ' << $words.size() << '\n'; }
    | '#' separated_list(',', pair(WORD, words))[pairs] { for (auto &it : $pairs) std::cout << *it.first << it.second.size() << '\n'; }
    ;
words: WORD*;
%%
int main() {
    const std::string text = ":\n! a: b c\n# x = a b, y =\n# x = a, no = b\n";
    yy::parser parser;
    parser.yyscan_buffer(text.data(), text.size());
    return parser.parse();
}
