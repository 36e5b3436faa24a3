/* Not ours: msg ptr size */
/* Memory and fatal errors. Programs replace these calls by macros, which name these parameters. */
#if XY_ALLOC

void *yyalloc(yy_size_t size XY_MORE_OWN_FORMAL) {
  XY_GUTS
  return malloc(size);
}
#endif
#if XY_REALLOC

void *yyrealloc(void *ptr, yy_size_t size XY_MORE_OWN_FORMAL) {
  XY_GUTS
  return realloc(ptr, size);
}
#endif
#if XY_FREE

void yyfree(void *ptr XY_MORE_OWN_FORMAL) {
  XY_GUTS
  free(ptr);
}
#endif
#if !XY_CXX

static void yynoreturn yy_fatal_error(const char *msg XY_MORE_OWN_FORMAL) {
  XY_GUTS
  fprintf(stderr, "%s\n", msg);
  exit(YY_EXIT_FAILURE);
}
#else

static void yylx_exit() { exit(YY_EXIT_FAILURE); }
#endif
