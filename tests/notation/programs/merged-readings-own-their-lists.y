/* Each reading frees its own arrays. A value that one reading takes is not destroyed for the other. */
%code {
#include <stdio.h>
#include <stdlib.h>
static void yyerror(const char *message) { puts(message); }
static int add(YYSTYPE first, YYSTYPE second) { return first.number + second.number; }
}
%glr-parser
%expect-rr 2
%define api.value.type union
%token <int> number
%token <char> NAME
%type <int> either first second
%destructor { printf("destroy %c\n", $$); } NAME
%skip " +"
%regex number "[0-9]" { $$ = *yytext - '0'; }
%regex NAME "[a-z]" { $$ = *yytext; }
%%
all: either { printf("%d\n", $1); };
either: first %merge <add> | second %merge <add>;
first: NAME? ':' NAME? ':' terminated(number+, ',')+[rows] {
    $$ = $rows.items[0].items[0];
    while ($rows.count) free($rows.items[--$rows.count].items);
    free($rows.items);
};
second: NAME? ':' NAME[taken] ':' terminated(number+, ',')+[rows] {
    printf("take %c\n", $taken);
    $$ = $rows.items[1].items[1];
    while ($rows.count) free($rows.items[--$rows.count].items);
    free($rows.items);
};
%%
int main(void) {
    static const char text[] = "a : b : 1 2, 3 4,";
    int status;
    yyscan_buffer(text, sizeof text - 1);
    status = yyparse();
    return yylex_destroy() || status;
}
