/* Comments in the tree, the node at an offset, and what could stand at each `|` of a text, whole or broken. */
%code {
#include <stdio.h>
#include <string.h>
static void yyerror(const char *message) { (void)message; }
}
%define api.tree
%define api.tree.completion
%define parse.repair
%start file value
%skip r"\s+"
%skip NOTE r"#.*"
%skip BLOCK r"\(\*" { int c; while ((c = yyinput()) > 0 && c != ')') continue; YYSKIP; }
%regex NAME "[a-z]+"
%regex "return" "return" switch(initial)
%implied END '}'
%hide value action
%%
file: statement*;
statement: NAME[name] '=' value[value] (';' | END) | action[what] ';' | '{' statement*[body] '}';
action: "return" value;
value: NAME | '[' separated_list(',', value)[item] ']' %node list;
%%
static void show(const char *marked, int is_value) {
    char text[128];
    size_t offsets[8], count = 0, length = 0, index;
    yytree *tree;
    for (; *marked; marked++) {
        if (*marked == '|') offsets[count++] = length;
        else text[length++] = *marked;
    }
    yyscan_buffer(text, length);
    if (is_value) yyparse_value();
    else yyparse();
    tree = yytree_take();
    yytree_print(tree, yytree_root(tree), stdout);
    for (index = 0; index < count; index++) {
        const yynode *node = yytree_node_at(tree, offsets[index]);
        yykind_t kinds[16];
        int at, all = yytree_expected(tree, offsets[index], kinds, 16);
        printf("  in %s after (%s):", yynode_name(node), yynode_name(yynode_previous(node)));
        for (at = 0; at < all; at++) printf(" %s", yykind_name(kinds[at]));
        puts(yytree_expected(tree, offsets[index], kinds, 0) == all ? "" : " wrong count");
    }
    yytree_free(tree);
}

int main(void) {
    show("|# only", 0);
    show("(* a *) x = [a, (*|b*)| |c] # d\n|return x; # e", 0);
    show("| [a (*b*) |] ", 1);
    show("x = = y; { z = [a, |", 0);
    show("x = [a b]; y = |; return |", 0);
    show("x = ] # gone\n ] y|", 0);
    return yylex_destroy();
}
