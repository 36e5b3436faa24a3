/* The start and the end of a scanner. */

static int yy_init_globals(XY_OWN_FORMAL) {
  XY_GUTS
  YYG(yy_buffer_stack) = YY_NULLPTR;
  YYG(yy_buffer_stack_top) = YYG(yy_buffer_stack_max) = 0;
  YYG(yy_c_buf_p) = YY_NULLPTR;
  YYG(yy_start_stack) = YYG(yylx_path) = YY_NULLPTR;
  YYG(yy_init) = YYG(yy_start) = YYG(yy_start_stack_ptr) = YYG(yy_start_stack_depth) = 0;
  YYG(yy_more_flag) = YYG(yy_more_len) = 0;
#if XY_COUNTS_LINES && !XY_REENTRANT
  yylineno = 1;
#endif
#if XY_STDINIT
  yyin = stdin;
  yyout = stdout;
#else
  yyin = yyout = YY_NULLPTR;
#endif
  return 0;
}
#if XY_STDINIT && !XY_REENTRANT

/* stdin is no constant. Under other compilers, the first call of yylex sets these. */
#ifdef __GNUC__
__attribute__((__constructor__)) static void yylx_set_streams(void) {
  yyin = stdin;
  yyout = stdout;
}
#endif
#endif
#if XY_REENTRANT

/* An allocator of the user's may look in yyfirst for its extra data. */
static int yylx_make(yyscan_t *yyresult, struct yyguts_t *yyfirst) {
  struct yyguts_t *yyg;
  if (!yyresult) {
    errno = EINVAL;
    return 1;
  }
  *yyresult = yyg = YY_CAST(struct yyguts_t *, yyalloc(sizeof *yyg, yyfirst));
  if (!yyg) {
    errno = ENOMEM;
    return 1;
  }
  memset(YY_CAST(void *, yyg), 0, sizeof *yyg);
  if (yyfirst) yyg->yyextra_r = yyfirst->yyextra_r;
  return yy_init_globals(yyg);
}

int yylex_init(yyscan_t *yyresult) {
  return yylx_make(yyresult, YY_NULLPTR);
}

int yylex_init_extra(YY_EXTRA_TYPE yyown, yyscan_t *yyresult) {
  struct yyguts_t yyfirst;
  yyfirst.yyextra_r = yyown;
  return yylx_make(yyresult, &yyfirst);
}
#endif

int yylex_destroy(XY_OWN_FORMAL) {
  XY_GUTS
  if (YYG(yy_buffer_stack)) {
    /* A buffer below the top may be the program's to delete. */
    yy_delete_buffer(YY_CURRENT_BUFFER_LVALUE XY_MORE_OWN);
    yyfree(YYG(yy_buffer_stack) XY_MORE_OWN);
  }
  if (YYG(yy_start_stack)) yyfree(YYG(yy_start_stack) XY_MORE_OWN);
  if (YYG(yylx_path)) yyfree(YYG(yylx_path) XY_MORE_OWN);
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
