/* A small language: integers, variables, loops, comments that nest, and strings with ${expressions} in them.
   Run `make`, then `./language < input.txt`. */

%code requires { typedef struct node node; }

%code {
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A node's kind is the token that stands for it. */
struct node {
    int kind;
    YYLTYPE place;
    node *first, *second, *third;
    long value;
    char *text;
    node *older;
};

static node *program;
static int errors;

static node *make(int kind, YYLTYPE place, node *first, node *second, node *third);
static node *with_text(node *leaf, const char *text);
static node *variable(const char *name, YYLTYPE place);
static void yyerror(const char *message);
}

%define api.value.type {node *}
%define parse.error detailed
%locations

%skip r"\s+"
%skip r"//[^\n]*"

/* Each opening pushes a mode, and each closing pops one. */
%skip r"/\*" in(initial, comment) push(comment)
%skip r"\*/" in(comment) pop
%skip r"[^*/]+|[*/]" in(comment)

%token IF "if" ELSE "else" WHILE "while" PRINT "print" EQUAL "==" AT_MOST "<="
%token NAME "name" NUMBER "number" TEXT "text" OPEN "${"

%regex NAME r"[\p{XID_Start}_]\p{XID_Continue}*" { $$ = variable(yytext, @$); }
%regex NUMBER r"[0-9]+" {
    $$ = make(NUMBER, @$, NULL, NULL, NULL);
    errno = 0;
    $$->value = strtol(yytext, NULL, 10);
    if (errno) {
        yyerror("the number is too large");
        return YYerror;
    }
}

/* A closing brace goes back to a string or to a block, whichever it came from. */
%regex '"' "\"" push(string)
%regex '"' "\"" in(string) pop
%regex TEXT r#"[^"$\n]+|\$"# in(string) { $$ = with_text(make(TEXT, @$, NULL, NULL, NULL), yytext); }
%regex OPEN r"\$\{" in(string) push(initial)
%regex '{' r"\{" push(initial)
%regex '}' r"\}" pop

%nonassoc '<' "<=" "=="
%left '+' '-'
%left '*' '/' '%'

%%

program: statements { program = $statements; };

statements
    : %empty                        { $$ = NULL; }
    | statements statement          { $$ = make(';', @$, $1, $statement, NULL); }
    ;

statement
    : NAME '=' expr ';'             { $$ = make('=', @$, $NAME, $expr, NULL); }
    | "print" expr ';'              { $$ = make(PRINT, @$, make(OPEN, @expr, $expr, NULL, NULL), NULL, NULL); }
    | "print" '"' parts '"' ';'     { $$ = make(PRINT, @$, $parts, NULL, NULL); }
    | "if" expr block otherwise     { $$ = make(IF, @$, $expr, $block, $otherwise); }
    | "while" expr block            { $$ = make(WHILE, @$, $expr, $block, NULL); }
    | error ';'                     { $$ = NULL; yyerrok; }
    ;

block: '{' statements '}' { $$ = $statements; };

otherwise
    : %empty                        { $$ = NULL; }
    | "else" block                  { $$ = $block; }
    ;

parts
    : %empty                        { $$ = NULL; }
    | parts TEXT                    { $$ = make(';', @$, $1, $TEXT, NULL); }
    | parts "${" expr '}'           { $$ = make(';', @$, $1, make(OPEN, @expr, $expr, NULL, NULL), NULL); }
    ;

expr
    : NUMBER
    | NAME
    | '(' expr ')'                  { $$ = $2; }
    | expr '<' expr                 { $$ = make('<', @2, $1, $3, NULL); }
    | expr "<=" expr                { $$ = make(AT_MOST, @2, $1, $3, NULL); }
    | expr "==" expr                { $$ = make(EQUAL, @2, $1, $3, NULL); }
    | expr '+' expr                 { $$ = make('+', @2, $1, $3, NULL); }
    | expr '-' expr                 { $$ = make('-', @2, $1, $3, NULL); }
    | expr '*' expr                 { $$ = make('*', @2, $1, $3, NULL); }
    | expr '/' expr                 { $$ = make('/', @2, $1, $3, NULL); }
    | expr '%' expr                 { $$ = make('%', @2, $1, $3, NULL); }
    ;

%%

/* Every node, and every variable. They last as long as the program. */
static node *newest, *variables;

static void report(YYLTYPE place, const char *message) {
    fprintf(stderr, "%d:%d: %s\n", place.first_line, place.first_column, message);
    errors++;
}

static void yyerror(const char *message) {
    report(yylloc, message);
}

static void *allocate(size_t size) {
    void *block = calloc(size, 1);
    if (!block) {
        yyerror("memory exhausted");
        exit(2);
    }
    return block;
}

static node *make(int kind, YYLTYPE place, node *first, node *second, node *third) {
    node *made = allocate(sizeof *made);
    *made = (node){kind, place, first, second, third, 0, NULL, newest};
    return newest = made;
}

static node *with_text(node *leaf, const char *text) {
    leaf->text = strcpy(allocate(strlen(text) + 1), text);
    return leaf;
}

static node *variable(const char *name, YYLTYPE place) {
    for (node *known = variables; known; known = known->first)
        if (strcmp(known->text, name) == 0) return known;
    return variables = with_text(make(NAME, place, variables, NULL, NULL), name);
}

/* Arithmetic wraps around. */
static long calculate(const node *operation, long left, long right) {
    switch (operation->kind) {
    case '<': return left < right;
    case AT_MOST: return left <= right;
    case EQUAL: return left == right;
    case '+': return (long)((unsigned long)left + (unsigned long)right);
    case '-': return (long)((unsigned long)left - (unsigned long)right);
    case '*': return (long)((unsigned long)left * (unsigned long)right);
    }
    if (right == 0) {
        report(operation->place, "division by zero");
        exit(1);
    }
    if (right == -1) return operation->kind == '/' ? (long)-(unsigned long)left : 0;
    return operation->kind == '/' ? left / right : left % right;
}

static long run(node *tree) {
    if (!tree) return 0;
    switch (tree->kind) {
    case NUMBER:
    case NAME: return tree->value;
    case ';': run(tree->first); run(tree->second); break;
    case '=': tree->first->value = run(tree->second); break;
    case IF: run(run(tree->first) ? tree->second : tree->third); break;
    case WHILE: while (run(tree->first)) run(tree->second); break;
    case PRINT: run(tree->first); putchar('\n'); break;
    case TEXT: fputs(tree->text, stdout); break;
    case OPEN: printf("%ld", run(tree->first)); break;
    default: return calculate(tree, run(tree->first), run(tree->second));
    }
    return 0;
}

int main(void) {
    if (yyparse() != 0 || errors) return 1;
    run(program);
    return 0;
}
