/* Without variants, a list is an array, as in C. */
%language "c++"
%union { int number; }
%code { void yy::parser::error(const std::string &message) { std::cout << message << '\n'; } }
%token <number> DIGIT
%regex DIGIT "[0-9]" { $$ = *yytext - '0'; }
%%
start: '-'? DIGIT+ { std::cout << $1 << $2.count << $2.items[$2.count - 1] << '\n'; std::free($2.items); };
%%
int main() {
    yy::parser parser;
    parser.yyscan_buffer("-123459", 7);
    return parser.parse();
}
