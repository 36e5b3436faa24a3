/* Testing that a token fits the stack before any action runs on it. */

/* The goto of the token's first reduction has a verdict on it. The token is shifted whatever lies deeper in the
   stack, or it is refused, or its reductions leave for a goto so many states down, which has the next verdict.
   Each token has a bit for each set of tokens, and those that fit by a verdict are the set of its number. */
XY_VERDICT_TABLES

#define YYLR_VERDICT(yyentry, yyphrase) \
  yylr_verdict_of_goto[YY_CAST(size_t, yylr_verdict_base[YYLR_STATE_AT(yyentry)]) + (yyphrase)]
#define YYLR_IS_IN_SET(yybits, yyset) ((yybits)[(yyset) >> 3] >> ((yyset) & 7) & 1)

YYLR_NOINLINE static int yylr_fits_deeper(const yy_state_t *yyentry, size_t yyverdict, const unsigned char *yybits) {
  do {
    if (YYLR_IS_IN_SET(yybits, yylr_verdict_leaving[yyverdict])) {
      yyentry -= yylr_verdict_depth[yyverdict];
      yyverdict = YYLR_VERDICT(yyentry, yylr_verdict_phrase[yyverdict]);
    } else if (!(yyverdict = yylr_verdict_otherwise[yyverdict])) {
      return 0;
    }
  } while (!YYLR_IS_IN_SET(yybits, yyverdict));
  return 1;
}

/* Whether yytoken will be shifted in the end, once yynumber is the rule that was reduced. */
static YYLR_INLINE int yylr_fits(const yy_state_t *yytop, size_t yynumber, int yytoken) {
  const yy_state_t *const yyentry = yytop - yylr_rule_length[yynumber];
  const size_t yyverdict = YYLR_VERDICT(yyentry, yylr_rule_lhs[yynumber]);
  const unsigned char *const yybits = yylr_verdict_bits + yylr_verdict_offset[YY_CAST(unsigned, yytoken)];
  return !YYLR_UNLIKELY(!YYLR_IS_IN_SET(yybits, yyverdict)) || yylr_fits_deeper(yyentry, yyverdict, yybits);
}

#if XY_FORKS
#define YYLR_WAS_CHOSEN_FOR \
  (yyps->yyrepair.yychosen_code == yychar && yyps->yyrepair.yychosen_count == yyps->yyrepair.yytrail.yycount)
#else
#define YYLR_WAS_CHOSEN_FOR 0
#endif

#if XY_CODE_STATES && !XY_LAC
#define YYLR_SET_UNTESTED(yyflag) (yyis_untested = (yyflag), YY_USE(yyis_untested))
#else
#define YYLR_SET_UNTESTED(yyflag) (void)0
#endif

/* The driver's first look-up of a token. Later ones need no test, and have their own code. */
#define YYLR_DECIDE_FRESH_TOKEN() \
  do { \
    YYLR_SET_UNTESTED(0); \
    yyaction = yylr_action(yycurrent, YY_CAST(unsigned, yylookahead)); \
    if (yyaction >= YYLR_REDUCE && yyaction < YYLR_FAIL \
        && YYLR_UNLIKELY(!yylr_fits(yytop, yyaction - YYLR_REDUCE, yylookahead)) && !YYLR_WAS_CHOSEN_FOR) \
      goto yyrepair; \
    if (!YYLR_TRACING) goto yydecided; \
  } while (0)
