/* Parses a line of one-character tokens, and prints its statements and errors. Every name, phrase
   and allocation of the parser is counted, and the allocation that the argument numbers fails. */
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static void *allocate(size_t size);
static void release(void *block);
#define YYMALLOC allocate
#define YYFREE release
}
%code requires { struct input { int tokens_read; }; }
%code {
static char *text(const char *before, char *left, const char *between, char *right);
#if YYPURE
static int yylex(YYSTYPE *value, YYLTYPE *location, struct input *input);
static void yyerror(const YYLTYPE *location, struct input *input, const char *message);
#else
static int yylex(struct input *input);
static void yyerror(struct input *input, const char *message);
#endif
}
%locations
%param { struct input *input }
%union { char *text; }
%token <text> NAME "name"
%token IF "if" ELSE "else"
%nterm <text> statement sum term
%destructor { if ($$) release($$); } <text>
%insert { $$ = text(input->tokens_read ? "?" : "", NULL, "", NULL); } NAME
%precedence ')'
%precedence "else"
%%
program: %empty | program statement { puts($2 ? $2 : "skipped"); if ($2) release($2); };
statement
    : NAME '=' sum ';' { $$ = text("", $1, "=", $3); if (@4.first_column == @4.last_column) printf("empty ; at %d\n", @4.first_column); }
    | "if" '(' sum ')' statement { $$ = text("if ", $3, " ", $5); }
    | "if" '(' sum ')' statement "else" statement { $$ = text("", text("if ", $3, " ", $5), " else ", $7); }
    ;
sum: term | sum '+' term { $$ = text("+", $1, "", $3); };
term: NAME | NAME '!' { $$ = text("!", $1, "", NULL); } | '(' sum ')' { $$ = $2; };
%%
static long live, allocations, failing;

static void *allocate(size_t size) {
    if (++allocations == failing) return NULL;
    live++;
    return malloc(size);
}

static void release(void *block) {
    live--;
    free(block);
}

static char *text(const char *before, char *left, const char *between, char *right) {
    char *joined = (char *)calloc(64, 1);
    sprintf(joined, "%s%.25s%s%.25s", before, left ? left : "", between, right ? right : "");
    live++;
    if (left) release(left);
    if (right) release(right);
    return joined;
}

/* `i` is "if", `e` is "else", and `#` an error that the scanner has reported. */
static int scan(YYSTYPE *value, YYLTYPE *location, struct input *input) {
    char name[2] = "?";
    int next = getchar();
    location->first_column = location->last_column++;
    input->tokens_read++;
    if (next == EOF) return 0;
    if (next == 'i' || next == 'e') return next == 'i' ? IF : ELSE;
    if (next < 'a' || next > 'z') return next == '#' ? (int)YYerror : next;
    name[0] = (char)next;
    value->text = text(name, NULL, "", NULL);
    return NAME;
}

#if YYPURE
static int yylex(YYSTYPE *value, YYLTYPE *location, struct input *input) { return scan(value, location, input); }
static void yyerror(const YYLTYPE *location, struct input *input, const char *message) {
#else
static int yylex(struct input *input) { return scan(&yylval, &yylloc, input); }
static void yyerror(struct input *input, const char *message) {
    const YYLTYPE *location = &yylloc;
#endif
    printf("%d: %s (%d read)\n", location->first_column, message, input->tokens_read);
}

#ifdef CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context, struct input *input) {
    const yyedit_t *edits;
    yysymbol_kind_t expected[YYNTOKENS];
    int index, count = yypcontext_repair(context, &edits);
    printf("%d: at %s:", yypcontext_location(context)->first_column, yysymbol_name(yypcontext_token(context)));
    for (index = 0; index < count; index++) {
        yyedit_kind_t kind = edits[index].yykind;
        printf(" %s %s", kind == YYEDIT_KEEP ? "keep" : kind == YYEDIT_DELETE ? "delete" : "insert", yysymbol_name(edits[index].yytoken));
    }
    printf("; expected");
    count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    for (index = 0; index < count; index++) printf(" %s", yysymbol_name(expected[index]));
    printf("\n");
    return input->tokens_read ? 0 : 2;
}
#endif

int main(int count, char **arguments) {
    struct input input = {0};
    int status;
    failing = count > 1 ? atol(arguments[1]) : 0;
    status = yyparse(&input);
#if !YYPURE
    if (yynerrs) printf("%d errors\n", yynerrs);
#endif
    printf("status %d\n", status);
    fprintf(stderr, "%ld\n", allocations);
    return live != 0;
}
