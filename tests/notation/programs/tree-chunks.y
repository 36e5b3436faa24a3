/* A push parser's tree, from a byte at a time. */
%define api.tree
%define api.push-pull push
%code { static void yyerror(const char *message) { puts(message); } }
%skip " "
%regex WORD "[a-z]+"
%%
words: separated_list(',', WORD)[word];
%%
static void push(yypstate *state, const char *text) {
    yytree *tree;
    int status = YYPUSH_MORE;
    for (; status == YYPUSH_MORE; text++) status = yypush_text(state, text, *text != '\0');
    tree = yytree_take();
    yytree_print(tree, yytree_root(tree), stdout);
    yytree_free(tree);
}

int main(void) {
    yypstate *state = yypstate_new();
    push(state, "one, two ");
    push(state, "one two, three");
    push(state, "");
    yypstate_delete(state);
    return yylex_destroy();
}
