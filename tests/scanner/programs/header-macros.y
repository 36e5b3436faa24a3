/* Tokens named as macros of the headers that the scanner, its messages and the tree include. */
%define api.tree
%define parse.diagnostics
%token MAP_TYPE ERANGE EINTR BUFSIZ SEEK_SET RAND_MAX UINT_MAX MADV_HUGEPAGE EXIT_FAILURE
%skip " "
%regex NAME "[a-i]" {
  const int codes[] = {MAP_TYPE, ERANGE, EINTR, BUFSIZ, SEEK_SET, RAND_MAX, UINT_MAX, MADV_HUGEPAGE, EXIT_FAILURE};
  return codes[*yytext - 'a'];
}
%%
all: MAP_TYPE ERANGE EINTR BUFSIZ SEEK_SET RAND_MAX UINT_MAX MADV_HUGEPAGE EXIT_FAILURE;
%%
int main(void) {
  yyscan_buffer("a b c d e f g h i", 17);
  printf("%d, %d to %d\n", yyparse(), MAP_TYPE, EXIT_FAILURE);
  return yylex_destroy();
}
