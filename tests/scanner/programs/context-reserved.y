/* A contextual token beats a keyword that does not fit. The name that has lost to that keyword stays out. */
%code {
#include <stdio.h>
#include <string.h>
static void yyerror(const char *message) { puts(message); }
}
%regex NAME "[a-z]+"
%regex PROPERTY "[a-z]+" priority = 1
%contextual PROPERTY
%%
s: '{' NAME '}' { puts("name"); } | '{' key ':' '}' | "if";
key: NAME { puts("name as key"); } | PROPERTY { puts("property"); };
%%
int main(void) {
    static const char *const texts[] = {"{a}", "{a:}", "{if:}", "{if}"};
    int index;
    for (index = 0; index < 4; index++) yyscan_buffer(texts[index], strlen(texts[index])), yyparse();
    return yylex_destroy();
}
