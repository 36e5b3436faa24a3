/* A calculator with the variables a to z. Run `make`, then `echo '2 ^ (1 + 2)' | ./calc`. */

%{
#include <ctype.h>
#include <math.h>
#include <stdio.h>

static int yylex(void);
static void yyerror(const char *message);

static double variables['z' - 'a' + 1];
%}

%define parse.error detailed

%union {
    double number;
    int index;
}

%token <number> NUMBER "number"
%token <index> VARIABLE "variable"
%token NEWLINE "end of line"
%type <number> expr

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%

input
    : %empty
    | input line
    ;

line
    : NEWLINE
    | expr NEWLINE                  { printf("%g\n", $1); }
    | VARIABLE '=' expr NEWLINE     { variables[$1] = $3; }
    | error NEWLINE                 { yyerrok; }
    ;

expr
    : NUMBER
    | VARIABLE                      { $$ = variables[$1]; }
    | expr '+' expr                 { $$ = $1 + $3; }
    | expr '-' expr                 { $$ = $1 - $3; }
    | expr '*' expr                 { $$ = $1 * $3; }
    | expr '/' expr                 { $$ = $1 / $3; }
    | expr '^' expr                 { $$ = pow($1, $3); }
    | '-' expr %prec NEGATION       { $$ = -$2; }
    | '(' expr ')'                  { $$ = $2; }
    ;

%%

static int yylex(void)
{
    int c;

    do
        c = getchar();
    while (c == ' ' || c == '\t' || c == '\r');

    if (isdigit(c) || c == '.') {
        ungetc(c, stdin);
        return scanf("%lf", &yylval.number) == 1 ? NUMBER : YYUNDEF;
    }
    if (c >= 'a' && c <= 'z') {
        yylval.index = c - 'a';
        return VARIABLE;
    }
    if (c == '\n')
        return NEWLINE;
    return c == EOF ? YYEOF : c;
}

static void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}

int main(void)
{
    return yyparse() != 0 || yynerrs != 0;
}
