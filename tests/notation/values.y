/* Parses each line once as it is, and then again and again with one more step going well before one fails. */
%define lr.lookahead nested
TYPES
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static long live, steps_left;
static int fails(void) { return steps_left > 0 && --steps_left == 0; }
static void *take(size_t size) { return live++, malloc(size); }
static void give(void *block) { live -= block != NULL, free(block); }
#define YYMALLOC(size) (fails() ? NULL : take(size))
#define YYFREE give
}
%code {
static char line[64], *next, *result;
static int errors;
static int yylex(void);
static void yyerror(const char *message) { errors++, (void) message; }
static char *text(const char *from) { return strcpy(take(64), from); }
static char *join(char *left, char *right) { return strcat(left, right), give(right), left; }
static char *join_all(char **items, size_t count, const char *separator) {
    char *all = text("");
    for (size_t at = 0; at < count; at++) join(strcat(all, at ? separator : ""), items[at]);
    return give(items), all;
}
#define JOIN(list, separator) join_all((list).items, (list).count, separator)
#define MAY_LEAVE(value) if (fails()) { give(value); if (live % 2) YYERROR; YYABORT; }
}
%token <text> 'a' 'b' 'c'
%type <text> start
%destructor { if (!$$) abort(); give($$); } <text>
%%
whole: start { give(result); result = $1; };
RULES
%%
static int yylex(void) {
    char own[2] = {*next, 0}, *value;
    if (*next == '\n') return 0;
    if (*next >= 'a') value = text(own), memcpy(&yylval, &value, sizeof value);
    return *next++;
}

static int parse(long steps) {
    next = line, errors = 0, steps_left = steps;
    return yyparse() || errors;
}

int main(void) {
    while (fgets(line, sizeof line, stdin)) {
        long steps = 0;
        if (parse(0)) puts("faulty"); else printf("whole %s\n", result);
        do {
            give(result), result = NULL;
            if (live) return fprintf(stderr, "%ld live after %ld steps of %s", live, steps, line), 1;
            parse(++steps);
        } while (!steps_left);
        give(result), result = NULL;
    }
    return 0;
}
