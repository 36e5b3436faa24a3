#include <assert.h>

static void yyerror(const char *message) { (void)message; }

/* Only spaces and comments may lie between two tokens. */
static void check_gap(const char *at, const char *end) {
    int is_comment = 0;
    assert(at <= end);
    for (; at < end; at++) {
        is_comment = *at == '#' || (is_comment && *at != '\n');
        assert(is_comment || *at == ' ' || *at == '\n');
    }
}

int main(void) {
    static char input[4096];
    size_t length, passed = 0;
    int status, errors = 0;
    yytree *tree;
    const yynode *root;
    yywalk walk;
    yyin = fopen("input", "rb");
    length = fread(input, 1, sizeof input, yyin);
    rewind(yyin);
    status = yyparse();
    tree = yytree_take();
    fclose(yyin);
    yylex_destroy();

    root = yytree_root(tree);
    assert(yynode_length(root) == length && memcmp(yytree_text(tree, root), input, length + 1) == 0);
    for (walk = yywalk_from(root); yywalk_next(&walk);) {
        const yynode *node = walk.node, *child;
        const size_t edge = yynode_start(node) + (walk.leaving ? yynode_length(node) : 0);
        if (walk.leaving && yynode_is_token(node)) passed = edge;
        check_gap(input + passed, input + edge);
        passed = edge;
        errors += yynode_is_missing(node) || yynode_kind(node) == YYKIND_ERROR;
        for (child = yynode_first(node); child; child = yynode_next(child)) assert(yynode_parent(child) == node);
    }
    assert(!yynode_parent(root) && yytree_has_errors(tree) == (errors > 0) && (errors > 0) == (status || yynerrs));
    yytree_print(tree, root, stdout);
    yytree_free(tree);
    return 0;
}
