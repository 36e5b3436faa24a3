/* Keywords that may be names get a name's value, which is freed where they are keywords. Messages name only the name. */
%define api.value.type union
%define parse.error verbose
%code {
#include <stdlib.h>
#include <string.h>
static int held;
static char *copy(const char *text) { return held++, strcpy((char *)malloc(strlen(text) + 1), text); }
static void release(char *text) { held--, free(text); }
static void yyerror(const char *message) { puts(message); }
}
%token <char *> NAME
%destructor { release($$); } NAME
%skip " "
%regex NAME "`[a-z]+" { $$ = copy(yytext + 1); }
%regex NAME "[a-z]+" { $$ = copy(yytext); }
%fallback NAME "set" "to" "all" "now" "later"
%%
commands: %empty | commands command when ';' | commands error ';' { yyerrok; };
command
    : "set" NAME "to" NAME { printf("%s = %s\n", $2, $4); release($2), release($4); }
    | "drop" "all" { puts("all go"); }
    | "drop" NAME { printf("%s goes\n", $2); release($2); }
    ;
when: %empty | "now" | "later" { printf("(%s)\n", $1); release($1); };
%%
int main(void) {
    const char *text = "set to to set now; drop all; drop `all later; drop now now; set drop; drop; set a set b; set to";
    yyscan_buffer(text, strlen(text));
    yyparse();
    yylex_destroy();
    return held;
}
