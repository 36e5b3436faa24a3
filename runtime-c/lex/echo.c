/* A filter copies most of its text a byte at a time. Where nothing can tell, one ECHO takes a run of such bytes. */

#ifdef YYLX_ECHOES_RUNS
/* Where the run ends that starts at `at`. A byte is in it if the text up to `end` proves that it is a whole match of a
   rule that only echoes. So all is written before the scanner asks for more input. */
static unsigned char *yylx_end_of_run(unsigned char *at, const unsigned char *end, int mode) {
  for (; end - at > 1; at++) {
    const unsigned char *next = at + 1;
#if XY_ANCHORS
    unsigned state = YYLX_NEXT(yyscan_start[mode + (at[-1] == '\n')], *at);
#else
    unsigned state = YYLX_NEXT(yyscan_start[mode], *at);
#endif
    if (!yylx_only_echoes[state]) break;
    while ((state = YYLX_NEXT(state, *next)) != 0)
      if (YYSCAN_RULE_OF(state) || ++next == end) return at;
  }
  return at;
}

#define YYLX_TAKE_RUN() \
  do { \
    YYLX_RESTORE(); \
    yyscan_at = yylx_end_of_run(yyscan_at, YYLX_BYTES(YYLX_END), YYLX_G(yy_start) - 1); \
    YYLX_TAKE(); \
  } while (0)
#else
#define YYLX_TAKE_RUN() (void)0
#endif
