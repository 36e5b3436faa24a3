/* Checks JSON, and says what it holds. Run `make`, then `echo '[1, {"a": null}]' | ./json`. */

%code {
#include <stdio.h>

static void yyerror(const char *message);

static struct { long objects, arrays, strings, numbers, words; } seen;
}

%define parse.error detailed

%skip r"[ \t\r\n]+"
%subpattern escape r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#

/* A token with an alias and no pattern matches its own text, as a character does. */
%token TRUE "true" FALSE "false" NIL "null"
%token NUMBER "number" STRING "string"
%regex NUMBER r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?"
%regex STRING r#""([^"\\\x00-\x1F]|(?&escape))*""#

%%

/* The value of each nonterminal is how deeply it nests. */

text
    : value {
        printf("%ld objects, %ld arrays, %ld strings, %ld numbers, %ld words, depth %d\n",
               seen.objects, seen.arrays, seen.strings, seen.numbers, seen.words, $value);
    }
    ;

value
    : '{' '}'                       { $$ = 1; seen.objects++; }
    | '{' members '}'               { $$ = 1 + $members; seen.objects++; }
    | '[' ']'                       { $$ = 1; seen.arrays++; }
    | '[' elements ']'              { $$ = 1 + $elements; seen.arrays++; }
    | STRING                        { $$ = 0; seen.strings++; }
    | NUMBER                        { $$ = 0; seen.numbers++; }
    | "true"                        { $$ = 0; seen.words++; }
    | "false"                       { $$ = 0; seen.words++; }
    | "null"                        { $$ = 0; seen.words++; }
    ;

members
    : STRING ':' value              { $$ = $value; }
    | members ',' STRING ':' value  { $$ = $1 > $value ? $1 : $value; }
    ;

elements
    : value
    | elements ',' value            { $$ = $1 > $value ? $1 : $value; }
    ;

%%

static void yyerror(const char *message) {
    size_t start, end;
    yyscan_span(&start, &end);
    fprintf(stderr, "byte %lu: %s\n", (unsigned long)start, message);
}

int main(void) {
    return yyparse();
}
