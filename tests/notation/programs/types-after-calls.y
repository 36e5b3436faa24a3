/* Lrama's forms: a type after a call, a repetition or a mid-rule action, and `ioption`. */
%code {
#include <stdio.h>
static void yyerror(const char *message) { puts(message); }
}
%union { int number; double half; }
%token <number> DIGIT
%regex DIGIT "[0-9]" { $$ = *yytext - '0'; }
%rule sum(X) : X | sum(X) '+' X { $$ = $1 + $3; };
%rule halved(X) : X { $$ = $1 / 2.0; };
%%
lines: (line ';')*;
line: 'a' sum(DIGIT) <number> { printf("%d\n", $2); }
    | 'b' halved(DIGIT)[x] <half> halved(DIGIT) <number> ioption('!') { printf("%g %d %d\n", $x, $3, $4); }
    | 'c' DIGIT? <number> ':' { $$ = 0.5; }<half> ':' { printf("%d %g\n", $2, $4); }
    | 'd' option(DIGIT) <half>{ $$ = $2 + 0.25; } ':' { printf("%g\n", $3); }
    | 'e' sum(DIGIT) <number> { printf("%d", $2); } ':' { puts("!"); };
%%
int main(void) {
    static const char text[] = "a1+2+3;b33!;c7::;d1:;e4+4:;";
    int status;
    yyscan_buffer(text, sizeof text - 1);
    status = yyparse();
    return yylex_destroy() || status;
}
