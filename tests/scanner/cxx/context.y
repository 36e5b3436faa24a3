/* Contextual, implied and indentation tokens in a C++ class, with variants. */
%language "c++"
%define api.value.type variant
%define parse.diagnostics
%code top {
#include <cstring>
#include <iostream>
#include <string>
#define YYERROR_STREAM stdout
}
%token <std::string> NAME REGEX
%type <std::string> value line lines
%skip " +"
%regex NAME "[a-z]+" { $$ = yytext; }
%regex REGEX r"/[^/\n]+/" { $$ = yytext; }
%regex NEWLINE r"\n *"
%contextual REGEX
%fallback NAME "to"
%implied ';' '}'
%indent NEWLINE INDENT DEDENT
%left '/'
%%
file: lines { std::cout << $1 << '\n'; };
lines: line | lines line { $$ = $1 + ' ' + $2; };
line: value NEWLINE | '{' value ';' '}' NEWLINE { $$ = '{' + $2 + '}'; }
    | NAME ':' NEWLINE INDENT lines DEDENT { $$ = $1 + '[' + $5 + ']'; }
    | '!' value "to" NEWLINE { $$ = '!' + $2; };
value: NAME | NAME NAME { $$ = $1 + '+' + $2; } | REGEX | value '/' value { $$ = '(' + $1 + ',' + $3 + ')'; };
%%
int main() {
    const char *const texts[] = {"a / b / c\nd:\n  /x y/\n  e:\n    { f to }\n! g to", "a:\n  b\n c\n"};
    for (const char *text : texts) {
        yy::parser parser;
        parser.yyscan_buffer(text, std::strlen(text));
        parser.parse();
    }
}
