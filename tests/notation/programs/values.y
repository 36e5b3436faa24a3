/* Lists as arrays, options as zeros and flags, and the places of both. */
%locations
%union { int number; double ratio; }
%code {
#include <stdlib.h>
static void yyerror(const char *message) { puts(message); }
}
%skip " +"
%token <number> NUMBER
%regex NUMBER "[0-9]+" { $$ = atoi(yytext); }
%type <number[]> row
%type <number> signed
%rule twice(X) <X> : X[first] '&' X[second] { $$ = $first * 100 + $second; };
%rule %inline scale <ratio> : '%' { $$ = 0.01; } | %empty { $$ = 1; };
%%
lines: (line '\n' | error '\n' { yyerrok; })*;
line
    : 'm' separated_list(';', row)[rows] {
        size_t row, at;
        for (row = 0; row < $rows.count; free($rows.items[row++].items))
            for (at = 0; at < $rows.items[row].count; at++) printf("%d%c", $rows.items[row].items[at], " |"[at + 1 == $rows.items[row].count]);
        printf(" in %d..%d\n", @rows.first_column, @rows.last_column);
        free($rows.items);
    }
    | 'o' NUMBER? ('+' signed)? '*'* { printf("%d %d %d at %d..%d\n", $NUMBER, $3, (int) $4.count, @3.first_column, @3.last_column); free($4.items); }
    | 't' twice(signed) scale { printf("%g\n", $twice * $scale); }
    | 'a' NUMBER? { printf("before %d,", $2); } ('x' { printf(" x,"); })? { printf(" after,"); } 'y' { printf(" end %d\n", $2); }
    | 'd' row+ '.'
    ;
row: delimited('[', NUMBER+, ']');
signed: '-'? NUMBER { $$ = $1 ? -$2 : $2; };
%%
int main(void) {
    const char *text = "m\nm [1 2 3 4 5];[6]\no\no 1 + -2 **\no +3\nt 1 & -2\nt 3 & 4 %\na 5 x y\na y\nd [1] [2].\nm [1];[2 ?\n";
    yyscan_buffer(text, strlen(text));
    return yyparse() || yylex_destroy();
}
