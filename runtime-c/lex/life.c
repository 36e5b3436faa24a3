/* Not ours: main */
/* The start and the end of a scanner. */

static int yy_init_globals(XY_OWN_FORMAL) {
  XY_GUTS
  YYLX_G(yy_buffer_stack) = YYLX_NULLPTR;
  YYLX_G(yy_buffer_stack_top) = YYLX_G(yy_buffer_stack_max) = 0;
  YYLX_G(yy_c_buf_p) = YYLX_NULLPTR;
  YYLX_G(yylx_path) = YYLX_NULLPTR;
  YYLX_G(yy_init) = YYLX_G(yy_start) = 0;
#if XY_STACK || XY_REENTRANT
  YYLX_G(yy_start_stack) = YYLX_NULLPTR;
  YYLX_G(yy_start_stack_ptr) = YYLX_G(yy_start_stack_depth) = 0;
#endif
#if XY_TAKES_MORE
  YYLX_WANTS_MORE = YYLX_MORE = 0;
#endif
#if XY_REENTRANT
  yyg->yylx_lineno = yyg->yylx_column = yyg->yylx_has_lineno = yyg->yylx_has_column = 0;
#endif
#if XY_COUNTS_LINES && !XY_REENTRANT
  yylineno = 1;
#endif
#if XY_STDINIT
  yyin = stdin;
  yyout = stdout;
#else
  yyin = yyout = YYLX_NULLPTR;
#endif
  return 0;
}
#if XY_STDINIT && !XY_REENTRANT

/* stdin is no constant. Under other compilers, the first call of yylex sets these. */
#ifdef __GNUC__
__attribute((__constructor__)) static void yylx_set_streams(void) {
  yyin = stdin;
  yyout = stdout;
}
#endif
#endif
#if XY_REENTRANT

/* An allocator of the user's may look in `first` for its extra data. */
static int yylx_make(yyscan_t *result, struct yyguts_t *first) {
  struct yyguts_t *yyg;
  if (!result) {
    errno = EINVAL;
    return 1;
  }
  *result = yyg = YYLX_CAST(struct yyguts_t *, yyalloc(sizeof *yyg, first));
  if (!yyg) {
    errno = ENOMEM;
    return 1;
  }
  memset(YYLX_CAST(void *, yyg), 0, sizeof *yyg);
  if (first) yyg->yyextra_r = first->yyextra_r;
  return yy_init_globals(yyg);
}

int yylex_init(yyscan_t *result) { return yylx_make(result, YYLX_NULLPTR); }

int yylex_init_extra(YY_EXTRA_TYPE own, yyscan_t *result) {
  struct yyguts_t first;
  first.yyextra_r = own;
  return yylx_make(result, &first);
}
#endif

/* Scripts find this function by the space after its name, and add a call before its last yyfree. */
int yylex_destroy (XY_OWN_FORMAL) {
  XY_GUTS
  if (YYLX_G(yy_buffer_stack)) {
    /* A buffer below the top may be the program's to delete. */
    yy_delete_buffer(YY_CURRENT_BUFFER_LVALUE XY_MORE_OWN);
    yyfree(YYLX_G(yy_buffer_stack) XY_MORE_OWN);
  }
#if XY_STACK || XY_REENTRANT
  if (YYLX_G(yy_start_stack)) yyfree(YYLX_G(yy_start_stack) XY_MORE_OWN);
#endif
  if (YYLX_G(yylx_path)) yyfree(YYLX_G(yylx_path) XY_MORE_OWN);
  yy_init_globals(XY_OWN);
#if XY_REENTRANT
  yyfree(yyscanner, yyscanner);
#endif
  return 0;
}
#if XY_MAIN

int main(void) {
#if XY_REENTRANT
  yyscan_t yyscanner;
  if (yylex_init(&yyscanner)) return YY_EXIT_FAILURE;
#endif
  yylex(XY_OWN);
  return yylex_destroy(XY_OWN);
}
#endif
