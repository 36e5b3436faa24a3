/* Included files, and errors on their lines. */
%language "c++"
%define api.value.type variant
%define parse.diagnostics
%code top {
#include <fstream>
#define YYERROR_STREAM stdout
}
%token <std::string> WORD
%skip r"\s+"
%skip "@[a-z]+" { if (yyscan_include(yytext + 1)) yyscan_error(&@$, "cannot read %s", yytext + 1); }
%regex WORD "[a-z]+" { $$ = yytext; }
%%
lines: %empty | lines error ';' | lines WORD ';' { std::cout << $2 << ' ' << @2 << ' ' << @2.begin.offset << '\n'; };
%%
int main() {
    std::ofstream("main") << "a; @other\n@missing d;";
    std::ofstream("other") << "\nb; c c;";
    yy::parser parser;
    return parser.yyscan_open("main") || parser.parse() || parser.yyscan_error_count() != 2;
}
