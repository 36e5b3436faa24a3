/* A mid-rule action may change an absent option, and `$0` and `$-1` count phrases as symbols. */
%code {
#include <stdio.h>
static void yyerror(const char *message) { puts(message); }
}
%union { int number; }
%token <number> DIGIT
%skip " +"
%regex DIGIT "[0-9]" { $$ = *yytext - '0'; }
%%
lines: (line ';')*;
line: DIGIT? 'a' { $1 += 10; } 'b' { printf("%d\n", $1); }
    | DIGIT? 'a' 'c'
    | ':' DIGIT? ('-' '-')? below;
below: 'x' { printf("%d %d\n", $<number>-1, $<number>0 != 0); };
%%
int main(void) {
    static const char text[] = "ab; 4ab; ac; :x; :7x;";
    int status;
    yyscan_buffer(text, sizeof text - 1);
    status = yyparse();
    return yylex_destroy() || status;
}
