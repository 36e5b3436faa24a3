/* In lists of any length, each node has the parent that a walk came from, and the position that counting gives. */
%code {
#include <stdio.h>
#include <stdlib.h>
static void yyerror(const char *message) { puts(message); }
}
%define api.tree
%skip r"\s+"
%skip NOTE "#"
%regex NAME r"[a-zé]+"
%fallback NAME "to"
%hide item
%%
file: item* "to" '.';
item: NAME ',' | '(' item* ')' %node list | '[' item ']' %node box | '!' mark;
mark: %empty;
%%
static char text[400000];
static size_t length;
static unsigned long seed = 1;

static unsigned below(unsigned limit) {
    seed = (seed * 1103515245UL + 12345UL) & 0x7FFFFFFFUL;
    return (unsigned)(seed >> 16) % limit;
}

static void add(const char *words) {
    while (*words) text[length++] = *words++;
}

static void add_items(unsigned count, int depth) {
    static const char *const plain[] = {"a,", "\303\251t\303\251, ", "[b#,]#", "!", "()", "[to,]"};
    while (count-- && length < sizeof text - 100) {
        if (!below(3000)) add("\n");
        if (depth < 4 && !below(150)) add("("), add_items(below(600), depth + 1), add(")");
        else add(plain[below(6)]);
    }
}

int main(void) {
    const yynode *path[16];
    long wrong = 0, nodes = 0;
    int line = 1, column = 1, found_line, found_column;
    size_t at;
    yytree *tree;
    yywalk walk;
    add_items(2000, 0);
    add(" to.");
    yyscan_buffer(text, length);
    if (yyparse()) return 1;
    tree = yytree_take();
    path[0] = 0;
    for (walk = yywalk_from(yytree_root(tree)); yywalk_next(&walk);) {
        const yynode *node = path[walk.depth + 1] = walk.node, *last = yynode_first(node);
        while (yynode_next(last)) last = yynode_next(last);
        nodes++;
        wrong += yynode_next(node) && yynode_previous(yynode_next(node)) != node;
        wrong += yynode_is_token(node) && yytree_node_at(tree, yynode_start(node)) != node;
        wrong += yynode_parent(node) != path[walk.depth];
        wrong += last && yynode_start(last) + yynode_length(last) != yynode_start(node) + yynode_length(node);
    }
    for (at = 0; at <= length; at++) {
        if ((text[at] & 0xC0) == 0x80) continue;
        yytree_position(tree, at, &found_line, &found_column);
        wrong += found_line != line || found_column != column++;
        if (text[at] == '\n') line++, column = 1;
    }
    printf("%s, %ld wrong\n", nodes > 100000 && line > 5 ? "long" : "short", wrong);
    yytree_free(tree);
    return yylex_destroy();
}
