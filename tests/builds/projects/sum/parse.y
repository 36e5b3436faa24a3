/* Adds numbers, with a reentrant flex scanner. */

%define api.pure full
%define parse.error verbose
%locations
%param {void *scanner}

%union { int number; }
%token <number> NUMBER "number"
%type <number> sum

%code {
#include <stdio.h>

int yylex(YYSTYPE *value, YYLTYPE *location, void *scanner);
int yylex_init(void **scanner);
int yylex_destroy(void *scanner);

static void yyerror(YYLTYPE *location, void *scanner, const char *message)
{
    printf("line %d: %s\n", location->first_line, message);
}
}

%%

lines: %empty | lines line;
line: sum '\n' { printf("%d\n", $sum); } | error '\n' { yyerrok; };
sum: NUMBER | sum[left] '+' NUMBER { $$ = $left + $NUMBER; };

%%

int main(void)
{
    void *scanner;
    int status = yylex_init(&scanner) || yyparse(scanner);
    yylex_destroy(scanner);
    return status;
}
