/* yylex. A match lies from yy_bp to yyscan_at. The states that are code come first, and the actions last. */

#define YYLX_CHARS(place) YYLX_REINTERPRET_CAST(char *, place)
#define YYLX_BYTES(place) YYLX_REINTERPRET_CAST(unsigned char *, place)
#define YYLX_MATCH_LENGTH YYLX_LENGTH(yy_bp, YYLX_CHARS(yyscan_at))

#if XY_ARRAY
#define YYLX_ARRAY_ON_TAKE() \
  do { \
    if (yyleng >= YYLMAX) YYLX_FAIL("token too large, exceeds YYLMAX"); \
    memcpy(yytext + YYLX_MORE, yy_bp, YYLX_SIZE(yyleng - YYLX_MORE) + 1); \
  } while (0)
#endif
/* Makes the match the token. */
#define YYLX_TAKE() \
  do { \
    const unsigned char next = *yyscan_at; \
    *yyscan_at = 0; \
    YYLX_G(yy_hold_char) = YYLX_CAST(char, next); \
    YYLX_G(yy_c_buf_p) = YYLX_CHARS(yyscan_at); \
    YYLX_G(yytext_ptr) = yy_bp - YYLX_LEAD; \
    yyleng = YYLX_MATCH_LENGTH + YYLX_MORE; \
    YYLX_ARRAY_ON_TAKE(); \
  } while (0)
/* Gives back the trailing context. */
#define YYLX_KEEP(length) \
  do { \
    yyscan_at = YYLX_BYTES(yy_bp) + (length); \
    YYLX_RESTORE(); \
    YYLX_TAKE(); \
  } while (0)
#if XY_COUNTS_LINES
/* Inlined in each rule, the loop would cost the compiler more time than it saves. */
#ifdef __GNUC__
__attribute((__noinline__))
#endif
YYLX_MAYBE_UNUSED static int
yylx_lines_of(const char *from, const char *to) {
  return yylx_count_lines(from, to);
}

#define YYLX_COUNT_LINES() \
  YYLX_ADD_LINES(YYLX_MATCH_LENGTH == 1 ? *yy_bp == '\n' : yylx_lines_of(yy_bp, YYLX_CHARS(yyscan_at)))
#endif
#if XY_ANCHORS
#define YYLX_NOTE_LINE_START() (YY_AT_BOL() = yyscan_at[-1] == '\n')
#define YY_RULE_SETUP \
  if (yyleng > 0) { YY_AT_BOL() = yytext[yyleng - 1] == '\n'; } \
  YY_USER_ACTION
#else
#define YYLX_NOTE_LINE_START() (void)0
#define YY_RULE_SETUP YY_USER_ACTION
#endif
#if XY_DEBUG

static void yylx_trace(int rule, const char *match) {
  if (rule < YY_NUM_RULES) fprintf(stderr, "--accepting rule at line %lu (\"%s\")\n", yylx_line[rule] + 0UL, match);
  else if (rule == YY_NUM_RULES) fprintf(stderr, "--accepting default rule (\"%s\")\n", match);
  else fprintf(stderr, "--EOF (start condition %d)\n", rule - YY_STATE_EOF(0));
}
#endif

/* An action may have moved yytext. */
#undef YYLX_TOKEN
#define YYLX_TOKEN (yy_bp - YYLX_LEAD)

YY_DECL {
  XY_GUTS
  char *yy_bp;
  unsigned char *yyscan_at;
  YYLX_MAYBE_UNUSED int yy_act = 0;
#if XY_BACKS_UP
  YYLX_MAYBE_UNUSED unsigned char *yyscan_matched = YYLX_NULLPTR;
#endif
#if XY_SCAN_KEYWORDS
  const unsigned char *yyscan_word;
#endif
#if XY_REJECTS
  int yylx_from = 0;
#endif
#if XY_BISON_BRIDGE && XY_REENTRANT
  yylval = yylval_param;
#elif XY_BISON_BRIDGE
  YYLX_MAYBE_UNUSED YYSTYPE *yylval = yylval_param;
#endif
#if XY_BISON_LOCATIONS && XY_REENTRANT
  yylloc = yylloc_param;
#elif XY_BISON_LOCATIONS
  YYLX_MAYBE_UNUSED YYLTYPE *yylloc = yylloc_param;
#endif

  if (YYLX_UNLIKELY(!YYLX_G(yy_init))) {
    YYLX_G(yy_init) = 1;
#ifdef YY_USER_INIT
    YY_USER_INIT YYLX_NOTHING;
#endif
    if (!YYLX_G(yy_start)) YYLX_G(yy_start) = 1;
    YYLX_START_READING();
  }
  {
    XY_ENTRY
    for (;;) {
      yyscan_at = YYLX_BYTES(YYLX_G(yy_c_buf_p));
      *yyscan_at = YYLX_CAST(unsigned char, YYLX_G(yy_hold_char));
#if XY_TAKES_MORE
#if XY_ARRAY
      YYLX_MORE = YYLX_WANTS_MORE ? YYLX_CAST(int, strlen(yytext)) : 0;
#else
      YYLX_MORE = YYLX_WANTS_MORE && yytext < YYLX_CHARS(yyscan_at) ? YYLX_LENGTH(yytext, YYLX_CHARS(yyscan_at)) : 0;
#endif
      YYLX_WANTS_MORE = 0;
#endif
#if XY_SKIPS
#ifdef YYLX_SKIPS
    skipped:
#endif
#endif
      yy_bp = YYLX_CHARS(yyscan_at);
#if XY_REJECTS
      yylx_from = YYLX_MODE;
      /* No action may use the label. */
      if (YYLX_FALSE) goto reject;
#endif
#if XY_DEBUG
      if (YYLX_UNLIKELY(yy_flex_debug)) goto slow_path;
#endif
      XY_STATES

    slow_path:
      YYLX_G(yy_c_buf_p) = yy_bp;
      YYLX_G(yytext_ptr) = yy_bp - YYLX_LEAD;
      yy_act = yylx_match(XY_OWN);
#if XY_REJECTS
      yylx_from = YYLX_MODE;
#endif
      yyscan_at = YYLX_BYTES(YYLX_G(yy_c_buf_p));
      if (yy_act) {
        yy_bp = YYLX_G(yytext_ptr) + YYLX_LEAD;
        goto dispatch;
      }
      /* As in flex, the NUL at the end counts. */
      yy_bp = YYLX_G(yy_c_buf_p);
      yyleng = YYLX_MORE + 1;
#if XY_ARRAY
      yytext[YYLX_MORE] = '\0';
#endif
#if XY_TAKES_MORE && XY_ARRAY
      /* What the array holds goes on into the next input. */
      YYLX_WANTS_MORE = YYLX_MORE != 0;
#elif XY_TAKES_MORE
      YYLX_MORE = YYLX_LENGTH(yytext, yy_bp);
#endif
      if (!YYLX_WRAPS_UP()) {
        if (!YYLX_SWITCHED) YY_NEW_FILE;
        continue;
      }
      yy_act = YY_STATE_EOF(YY_START);
      goto perform;
#if XY_REJECTS

    reject:
      YYLX_G(yytext_ptr) = YYLX_TOKEN;
      YYLX_TRACE_MATCH();
      YYLX_RESTORE();
      if (!(yy_act = yylx_next_match(0 XY_MORE_OWN))) continue;
      yyscan_at = YYLX_BYTES(yy_bp) + YYLX_G(yylx_path)[YYLX_MATCHED];
      goto dispatch;
#endif
#if XY_BACKS_UP

    back:
      yyscan_at = yyscan_matched;
#endif
    dispatch:
      YYLX_TAKE();
    perform:
#if XY_DEBUG
      if (yy_flex_debug) yylx_trace(yy_act, yytext);
#endif
      switch (yy_act) {
          XY_ACTIONS
        default:
#if XY_TERMINATES
          /* Only then, as it may not suit the type that YY_DECL returns. */
          if (yy_act > YY_NUM_RULES) { yyterminate() YYLX_NOTHING; }
#endif
          YYLX_FAIL("the scanner has no action for this match");
      }
    }
  }
}

#undef YYLX_TOKEN
#define YYLX_TOKEN (YYLX_G(yytext_ptr) + 0)
