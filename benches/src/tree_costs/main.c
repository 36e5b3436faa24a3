/* Parses the file `input`. Except for `parse`, prints the CPU seconds of the step that the argument names. */

#include <time.h>

int main(int count, char **arguments) {
  const char *const step = count == 2 ? arguments[1] : "";
  FILE *const nowhere = fopen("/dev/null", "w");
  clock_t start = clock();
  yytree *tree;
  yywalk walk;
  int round;
  if (yyscan_open("input") || yyparse()) return 1;
  tree = yytree_take();
  if (!strcmp(step, "parse")) return 0;
  if (strcmp(step, "build")) start = clock();
  if (!strcmp(step, "print")) yytree_print(tree, yytree_root(tree), nowhere);
  if (!strcmp(step, "json")) yytree_print_json(tree, yytree_root(tree), nowhere);
  for (walk = yywalk_from(yytree_root(tree)); !strcmp(step, "ask") && yywalk_next(&walk);)
    if (!yytree_location(tree, walk.node).first_column || !yynode_parent(walk.node) != !walk.depth) return 1;
  for (round = strcmp(step, "many") ? 0 : 200000; round; round--) {
    yyscan_buffer(yytree_text(tree, yytree_root(tree)), yynode_length(yytree_root(tree)));
    if (yyparse()) return 1;
    yytree_free(yytree_take());
  }
  printf("%f seconds\n", (double)(clock() - start) / CLOCKS_PER_SEC);
  return yytree_has_errors(tree);
}
