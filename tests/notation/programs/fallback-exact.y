/* LALR(1) reduces `path` on "to" wherever it stands, but after "show" that can only be a name. */
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%token NAME SHOW "show" MOVE "move" TO "to"
%fallback NAME "to"
%%
commands: %empty | commands command ';';
command: "show" path { printf("show %d\n", $2); } | "move" path "to" NAME { printf("move %d\n", $2); };
path: NAME { $$ = 1; } | NAME NAME { $$ = 2; };
%%
static int yylex(void) {
    static const int tokens[] = {SHOW, NAME, TO, ';', MOVE, NAME, TO, TO, ';', MOVE, TO, NAME, TO, NAME, ';', 0};
    static int at;
    return tokens[at++];
}

int main(void) { return yyparse(); }
