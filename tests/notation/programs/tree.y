/* A tree's interface, in a pure parser with a prefix, several start symbols and an allocator that fails. */
%define api.tree
%define api.pure
%define api.prefix {ini}
%define parse.diagnostics
%define parse.repair
%code top {
#include <stdlib.h>
static int allowed = -1, held;
static void *allocate(size_t size) { return allowed-- == 0 ? NULL : (held++, malloc(size)); }
static void release(void *block) { held--, free(block); }
#define YYMALLOC allocate
#define YYFREE release
#define YYERROR_STREAM errors
}
%code { static FILE *errors; }
%skip r"\s+|#.*"
%regex NAME r"\p{L}+"
%hide value
%start file value
%%
file: entry*;
entry: NAME[key] '=' value[value] NAME?[unit] ';';
value: NAME | '[' separated_list(',', value)[item] ']' %node list;
%%
static initree *parse(iniscanner *scanner, const char *text) {
    iniscan_buffer(scanner, text, strlen(text));
    iniparse(scanner);
    return initree_take(scanner);
}

int main(void) {
    enum { DEPTH = 1000000 };
    iniscanner *scanner = iniscanner_new();
    initree *tree;
    const ininode *entry, *item;
    char *deep = (char *)calloc(2 * DEPTH + 1, 1);
    size_t deepest = 0;
    int failures = 0;
    iniwalk walk;
    errors = stdout;
    tree = parse(scanner, "a = b c; # note\n\303\251 = [x, [], y];\n");
    initree_print(tree, initree_root(tree), stdout);
    entry = ininode_first(initree_root(tree));
    initree_print_json(tree, entry, stdout);
    entry = ininode_next(entry);
    printf("%d %d\n", !iniget_entry_unit(entry), !iniget_list_item(entry));
    for (item = iniget_list_item(iniget_entry_value(entry)); item; item = ininode_next_in_field(item)) {
        printf("%d ", initree_location(tree, item).last_column);
        initree_error(tree, item, "%s %.*s", ininode_name(item), (int)ininode_length(item), initree_text(tree, item));
    }
    initree_free(tree);

    tree = parse(scanner, "a = = [b \351];");
    initree_print_json(tree, initree_root(tree), stdout);
    initree_free(tree);

    memset(deep, '[', DEPTH), memset(deep + DEPTH, ']', DEPTH);
    iniscan_buffer(scanner, deep, 2 * DEPTH);
    iniparse_value(scanner);
    tree = initree_take(scanner);
    for (walk = iniwalk_from(initree_root(tree)); iniwalk_next(&walk);)
        if (deepest < walk.depth) deepest = walk.depth;
    printf("%s, %d deep\n", ininode_name(initree_root(tree)), (int)deepest);
    initree_free(tree);

    errors = tmpfile();
    memcpy(deep, "a = = ", 6), memcpy(deep + 1300, "?", 2);
    for (tree = NULL; !tree; failures++) allowed = failures, tree = parse(scanner, deep);
    printf("%d %d\n", failures > 4, allowed >= 0);
    initree_free(tree);
    fclose(errors);
    free(deep);
    iniscanner_delete(scanner);
    return held;
}
