/* A tree counts lines only on demand. Messages have the same places, also those that a pattern's action has changed,
   and each action runs once though the parser starts again at the first error. */
%code {
#include <stdio.h>
#include <stdlib.h>
static int shift, numbers;
}
%define api.tree
%define parse.repair
%define parse.diagnostics
%code top { #define YYERROR_STREAM stdout }
%skip r"\s+"
%skip r"#[0-9]+" { shift = atoi(yytext + 1); }
%skip "<" push(remark)
%skip "[^>]+" in(remark)
%skip ">" in(remark) pop
%regex NAME r"[a-zé]+"
%regex NUMBER "[0-9]+" { numbers++; @$.first_line += shift; @$.last_line += shift; }
%%
file: (NAME '=' value ';')*;
value: NAME | NUMBER | '(' value ')';
%%
static void parse(const char *text) {
    shift = numbers = 0;
    yyscan_buffer(text, strlen(text));
    yyparse();
    printf("%d numbers, ended at %d:%d\n", numbers, yylloc.first_line, yylloc.first_column);
    yytree_free(yytree_take());
}

int main(void) {
    parse("a = 1;\n\303\251 = b;\n");
    parse("a = 1;\nb = (\n  2;\n\303\251 = c d = 3;\n");
    parse("a = 1;\n#100\nb = 2\nc = 3;\n");
    parse("a = 1;\n b = c; < d\n e");
    parse("a = b;\n  c = \377;");
    yyscan_buffer("a\n  b", 5);
    yylex(), yylex();
    printf("yylex: %d:%d\n", yylloc.first_line, yylloc.first_column);
    return yylex_destroy();
}
