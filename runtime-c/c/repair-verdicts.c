/* Testing that a token fits the stack before any action runs on it. */

/* The top state and one below it pick a row of verdicts. A token is shifted whatever lies deeper in
   the stack, or it is refused, or its reductions leave for a state so many down, which picks the next
   row. A test's depth counts the top too. */
XY_VERDICT_TABLES

#define YYLR_VERDICT(yybase, yytop) yylr_verdict_row[YY_CAST(size_t, yybase) + YYLR_STATE_AT(yytop)]
#define YYLR_SET_HAS(yyset, yytoken) \
  ((yylr_verdict_sets[(yyset) + (YY_CAST(size_t, YY_CAST(unsigned, yytoken)) >> 3)] & 1u << ((yytoken) & 7)) != 0)
#define YYLR_TESTED(yystate) (yytop + 1 - yylr_test_depth[yystate])
#define YYLR_FIRST_VERDICT(yystate) YYLR_VERDICT(yylr_test_base[yystate], YYLR_TESTED(yystate))

YYLR_NOINLINE static int yylr_fits_deeper(const yy_state_t *yytop, size_t yyrow, int yytoken) {
  do {
    if (YYLR_SET_HAS(yylr_verdict_leaving[yyrow], yytoken)) {
      yytop -= yylr_verdict_depth[yyrow];
      yyrow = YYLR_VERDICT(yylr_verdict_next_base[yyrow], yytop);
    } else if (!(yyrow = yylr_verdict_otherwise[yyrow])) {
      return 0;
    }
  } while (!YYLR_SET_HAS(yylr_verdict_fitting[yyrow], yytoken));
  return 1;
}

/* Whether yylookahead will be shifted in the end, where yystate is on top and makes reductions. */
#define YYLR_TOKEN_FITS(yystate) \
  (!YYLR_UNLIKELY(!YYLR_SET_HAS(yylr_verdict_fitting[YYLR_FIRST_VERDICT(yystate)], yylookahead)) || \
   yylr_fits_deeper(YYLR_TESTED(yystate), YYLR_FIRST_VERDICT(yystate), yylookahead))

#if XY_FORKS
#define YYLR_WAS_CHOSEN_FOR \
  (yyps->yyrepair.yychosen_code == yychar && yyps->yyrepair.yychosen_count == yyps->yyrepair.yytrail.yycount)
#else
#define YYLR_WAS_CHOSEN_FOR 0
#endif

/* The driver's first look-up of a token. Later ones need no test, and have their own code. */
#define YYLR_DECIDE_FRESH_TOKEN() \
  do { \
    yyaction = yylr_action(yycurrent, YY_CAST(unsigned, yylookahead)); \
    if (yyaction >= YYLR_REDUCE && yyaction < YYLR_FAIL && YYLR_UNLIKELY(!YYLR_TOKEN_FITS(yycurrent)) \
        && !YYLR_WAS_CHOSEN_FOR) \
      goto yyrepair; \
    if (!YYLR_TRACING) goto yydecided; \
  } while (0)
