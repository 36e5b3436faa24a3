#include <assert.h>

static void yyerror(const char *message) { (void)message; }

/* Only spaces and comments may lie between two tokens. */
static void check_gap(const char *at, const char *end) {
    int is_comment = 0;
    assert(at <= end);
    for (; at < end; at++) {
#ifdef KEEPS_NOTES
        assert(*at != '#');
#endif
        is_comment = *at == '#' || (is_comment && *at != '\n');
        assert(is_comment || *at == ' ' || *at == '\n');
    }
}

#ifdef KEEPS_NOTES
#define IS_NOTE(node) (yynode_kind(node) == YYKIND_NOTE)
#else
#define IS_NOTE(node) 0
#endif

/* Looks at every child on the way down. */
static const yynode *node_at(const yynode *node, size_t offset) {
    const yynode *child;
    for (child = yynode_first(node); child; child = yynode_next(child))
        if (offset - yynode_start(child) < yynode_length(child)) return node_at(child, offset);
    return node;
}

#ifdef ONLY_REPAIRS
/* Writes out the kinds and fields of a tree and its text, with what is missing and without what is stray. */
static void describe(const yytree *tree, char *shape, char *text) {
    yywalk walk;
    for (walk = yywalk_from(yytree_root(tree)); yywalk_next(&walk);) {
        const yynode *node = walk.node;
        const char *name = yynode_name(node);
        if (yynode_kind(node) == YYKIND_ERROR || IS_NOTE(node)) {
            walk.leaving = 1;
        } else if (walk.leaving) {
            shape += sprintf(shape, ")");
        } else {
            shape += sprintf(shape, "(%d:%s", (int)yynode_field(node), name);
            if (yynode_is_missing(node))
                text += sprintf(text, "%s ", !strcmp(name, "NAME") ? "x" : !strcmp(name, "NUMBER") ? "0" : name);
            else if (yynode_is_token(node))
                text += sprintf(text, "%.*s ", (int)yynode_length(node), yytree_text(tree, node));
        }
    }
}

/* The tree must be the one that the mended text has. */
static void check_mended(const yytree *tree) {
    static char shape[2][65536], text[2][8192];
    yytree *mended;
    describe(tree, shape[0], text[0]);
    yyin = tmpfile();
    fputs(text[0], yyin);
    rewind(yyin);
    assert(yyparse() == 0);
    mended = yytree_take();
    fclose(yyin);
    yylex_destroy();
    describe(mended, shape[1], text[1]);
    assert(!yytree_has_errors(mended) && !strcmp(shape[0], shape[1]));
    yytree_free(mended);
}
#endif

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
        const yynode *node = walk.node, *child, *before = 0;
        const size_t edge = yynode_start(node) + (walk.leaving ? yynode_length(node) : 0);
        if (walk.leaving && yynode_is_token(node)) passed = edge;
        check_gap(input + passed, input + edge);
        passed = edge;
        errors += yynode_is_missing(node) || yynode_kind(node) == YYKIND_ERROR;
        for (child = yynode_first(node); child; before = child, child = yynode_next(child))
            assert(yynode_parent(child) == node && yynode_previous(child) == before);
        assert(!IS_NOTE(node) || (!yynode_field(node) && *yytree_text(tree, node) == '#'));
    }
    for (passed = 0; passed <= length + 1; passed++) assert(yytree_node_at(tree, passed) == node_at(root, passed));
    assert(!yynode_previous(root));
    assert(!yynode_parent(root) && yytree_has_errors(tree) == (errors > 0) && (errors > 0) == (status || yynerrs));
    yytree_print(tree, root, stdout);
#ifdef ONLY_REPAIRS
    if (status == 0) check_mended(tree);
#endif
    yytree_free(tree);
    return 0;
}
