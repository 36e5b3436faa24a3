/* A scanner of the user's own asks whether `>>` fits. LALR(1) reduces on it where it does not. */
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%contextual SHIFT
%token NAME
%%
line: 't' type { puts("type"); } | 'v' value { printf("value, and outside yylex %d\n", yyfits('?')); };
type: name | name '<' type '>';
value: name | value SHIFT name;
name: NAME;
%%
static const char *at;

static int yylex(void) {
    if (at[0] == '>' && at[1] == '>' && yyfits(SHIFT)) return at += 2, SHIFT;
    return !*at ? 0 : *at++ == 'a' ? NAME : at[-1];
}

int main(void) {
    at = "ta<a<a>>";
    yyparse();
    at = "va>>a";
    yyparse();
    return !yyfits(SHIFT);
}
