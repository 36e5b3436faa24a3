/* Pushes each prefix of a text and deletes the parser. Prints the most values that were held, and that were left. */
%code requires {
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
struct counts { int live; };
typedef int pair[2];
}
%define api.push-pull push
%define api.pure full
%parse-param {struct counts *const counts} {pair two} {const char name[]} {int sign(int)} {struct counts copy}
%destructor { counts->live -= sign(two[1]) * (*name == 'x') * copy.live; } 'a' value first second
%code {
static jmp_buf escape;
static void yyerror(struct counts *counts, pair two, const char name[], int sign(int), struct counts copy, const char *message) {
    (void)counts, (void)two, (void)name, (void)sign, (void)copy, (void)message;
}
}
%%
all: %empty | all statement;
statement: first letters '=' { counts->live--; (void)$1; }
         | second letters '>' { counts->live--; (void)$1; }
         | '(' value ')' { counts->live--; (void)$2; }
         | '!' value '!' { counts->live--; (void)$2; longjmp(escape, 1); };
first: 'a' { $$ = $1; };
second: 'a' { $$ = $1; };
letters: 'a' { counts->live--; (void)$1; } | letters 'a' { counts->live--; (void)$2; };
value: 'a' | 'a' value { counts->live--; (void)$1; $$ = $2; };
%%
static int sign_of(int number) { return number < 0 ? -1 : 1; }

int main(void) {
    static struct counts counts, one = {1};
    static pair two = {-1, 1};
    static char text[1000];
    static int held, left;
    static size_t length, at;
    static yypstate *parser;
    if (!fgets(text, sizeof text, stdin)) return 1;
    for (length = 0; !length || text[length - 1]; length++) {
        YYSTYPE value = 0;
        parser = yypstate_new();
        counts.live = 0;
        if (!setjmp(escape))
            for (at = 0; at < length; at++) {
                counts.live += text[at] == 'a';
                yypush_parse(parser, text[at], &value, &counts, two, "x", sign_of, one);
            }
        if (held < counts.live) held = counts.live;
        yypstate_delete(parser);
        if (abs(left) < abs(counts.live)) left = counts.live;
    }
    printf("%d held, %d left\n", held, left);
    return 0;
}
