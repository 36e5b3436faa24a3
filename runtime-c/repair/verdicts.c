/* Testing that a token fits the stack before any action runs on it. */

/* The goto of the token's first reduction has a verdict on it. The token is shifted whatever lies deeper in the
   stack, or it is refused, or its reductions leave for a goto so many states down, which has the next verdict.
   Each token has a bit for each set of tokens, and those that fit by a verdict are the set of its number. */
XY_VERDICT_TABLES

#define YYLR_VERDICT(entry, phrase) \
  yylr_verdict_of_goto[YY_CAST(size_t, yylr_verdict_base[YYLR_STATE_AT(entry)]) + (phrase)]
#define YYLR_IS_IN_SET(bits, set) ((bits)[(set) >> 3] >> ((set)&7) & 1)

YYLR_NOINLINE static int yylr_fits_deeper(const yy_state_t *entry, size_t verdict, const unsigned char *bits) {
  do {
    if (YYLR_IS_IN_SET(bits, yylr_verdict_leaving[verdict])) {
      entry -= yylr_verdict_depth[verdict];
      verdict = YYLR_VERDICT(entry, yylr_verdict_phrase[verdict]);
    } else if (!(verdict = yylr_verdict_otherwise[verdict])) {
      return 0;
    }
  } while (!YYLR_IS_IN_SET(bits, verdict));
  return 1;
}

/* Whether `token` will be shifted in the end, once `number` is the rule that was reduced. */
static YYLR_INLINE int yylr_fits(const yy_state_t *top, size_t number, int token) {
  const yy_state_t *const entry = top - yylr_rule_length[number];
  const size_t verdict = YYLR_VERDICT(entry, yylr_rule_lhs[number]);
  const unsigned char *const bits = yylr_verdict_bits + yylr_verdict_offset[YY_CAST(unsigned, token)];
  return !YYLR_UNLIKELY(!YYLR_IS_IN_SET(bits, verdict)) || yylr_fits_deeper(entry, verdict, bits);
}

#if XY_TREE
#define YYLR_KEEPS_HISTORY YYLR_UNLIKELY(ps->yytree_built.keeps_history)
#else
#define YYLR_KEEPS_HISTORY YYLR_TRUE
#endif
#define YYLR_MAY_REPAIR (!recovering && yychar != ps->repair.declined)
#if XY_TREE
#define YYLR_REPAIR_ON_RECOVERY() (ps->repair.declined = YYLR_EMPTY, YYLR_FORGET_SNAPSHOTS(&ps->repair))
#else
#define YYLR_REPAIR_ON_RECOVERY() (ps->repair.declined = YYLR_EMPTY)
#endif

#if XY_FORKS
#define YYLR_REPAIR_ON_CHOICE() (ps->repair.chosen_code = yychar, ps->repair.chosen_count = ps->repair.history.count)
#define YYLR_WAS_CHOSEN_FOR (ps->repair.chosen_code == yychar && ps->repair.chosen_count == ps->repair.history.count)
#else
#define YYLR_WAS_CHOSEN_FOR 0
#endif

#if !XY_LAC && !XY_TREE
#define YYLR_VERDICT_ON_READ(flag) (is_untested = (flag), YY_USE(is_untested))
#endif

/* The driver's first look-up of a token. Later ones need no test, and have their own code. */
#define YYLR_REPAIR_ON_CLASSIFY() \
  do { \
    YYLR_REPAIR_ON_OWN_LOCATION(); \
    if (!YYLR_KEEPS_HISTORY) break; \
    YYLR_VERDICT_ON_READ(0); \
    action = yylr_action(current, YY_CAST(unsigned, lookahead)); \
    if (action >= YYLR_REDUCE && action < YYLR_FAIL && \
        YYLR_UNLIKELY(!yylr_fits(top, action - YYLR_REDUCE, lookahead)) && !YYLR_WAS_CHOSEN_FOR && YYLR_MAY_REPAIR) { \
      action = YYLR_FAIL; \
      goto stuck; \
    } \
    if (!YYLR_TRACING) goto decided; \
  } while (0)
