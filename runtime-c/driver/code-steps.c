/* States as code take the common path, and leave all else to the driver: errors, forks, traces,
   the queue, and growing the stack. The driver comes back to them at the next reduction. */

#define YYLR_GOTO(nonterminal) \
  do { \
    head = (nonterminal); \
    goto yygoto; \
  } while (0)
#define YYLR_ENTER(next) \
  do { \
    YYLR_PUSH_STATE(current = (next)); \
    goto enter; \
  } while (0)
/* Only an empty rule makes the stack grow. */
#define YYLR_CHECK_STACK(nonterminal) \
  do { \
    if (YYLR_UNLIKELY(top + 1 >= limit)) YYLR_GOTO(nonterminal); \
  } while (0)
#define YYLR_CHECK_TRACE(nonterminal) \
  do { \
    if (YYLR_TRACING) YYLR_GOTO(nonterminal); \
  } while (0)

/* One of a few tests, which are quicker than the table of jumps that clang would make of them. */
#define YYLR_JUMP_IF(condition, label) \
  do { \
    if (condition) goto label; \
    YYLR_KEEP_APART(); \
  } while (0)

/* These follow an action. It may have been entered by a jump from another rule's, or have changed
   yylen, and then the driver must end it. Where neither can happen, compilers drop the test. */
#define YYLR_CHECK_LENGTH(count) \
  do { \
    if (yylen != (count)) goto end; \
  } while (0)
#define YYLR_CHECK_RULE(count, nonterminal) \
  do { \
    if (yylen != (count) || head != (nonterminal)) goto end; \
  } while (0)

/* Ways back into the driver, with a state that is on the stack or still to be shifted. */
#define YYLR_ACT_BY_TABLE(code) \
  do { \
    current = (code); \
    goto act; \
  } while (0)
#define YYLR_READ_BY_TABLE(code) \
  do { \
    current = (code); \
    goto need; \
  } while (0)
#define YYLR_SHIFT_BY_TABLE(code) \
  do { \
    action = (code); \
    goto shift; \
  } while (0)

/* What states as code choose by, beside YYLR_TOP. */
#define YYLR_CODE valid_char
#define YYLR_ACTION action

/* Ends any rule of `count` symbols. One end for them all would take clang quadratic time. */
#define YYLR_END_ANY(count) \
  do { \
    yylen = (count); \
    YYLR_MERGE(head); \
    YYLR_END(); \
    goto yygoto; \
  } while (0)

#define YYLR_TRACING_OR_AT_LIMIT (YYLR_TRACING || YYLR_UNLIKELY(top >= limit))

#if XY_PUSH
#define YYLR_READ() \
  do { \
    if (YYLR_TRUE) goto read_slowly; \
  } while (0)
#else
#if XY_FORKS || XY_QUEUE && !XY_TREE
#define YYLR_READS_SLOWLY (YYLR_TRACING_OR_AT_LIMIT || YYLR_UNLIKELY(ps->queue.count))
#else
#define YYLR_READS_SLOWLY YYLR_TRACING_OR_AT_LIMIT
#endif
#define YYLR_READ() \
  do { \
    if (YYLR_READS_SLOWLY) goto read_slowly; \
    YYLR_LAC_ON_FORGET(); \
    YYLR_PROBE_ON_SCAN(); \
    YYLR_SET_CHAR(valid_char = YYLR_LEX()); \
    YYLR_NOTE_READ(); \
    YYLR_VERDICT_ON_READ(1); \
    YYLR_REPAIR_ON_CODE_READ(); \
    YYLR_SET_YYTOKEN(YYLR_TOKEN(valid_char)); \
  } while (0)
#endif
/* A row that fails on all but its own tokens has no need of this. */
#define YYLR_CHECK_CODE() \
  do { \
    if (YYLR_UNLIKELY(YY_CAST(unsigned, valid_char) > YYMAXUTOK)) goto yylr_decide_slowly; \
    if (YYLR_UNLIKELY(valid_char == YYLR_ERROR_CODE)) goto yylr_decide_slowly; \
  } while (0)
#define YYLR_EXPECT_TOKEN() \
  do { \
    if (YYLR_UNLIKELY(yychar != valid_char)) goto need_slowly; \
  } while (0)
#define YYLR_NEED_TOKEN(reader) \
  do { \
    if (yychar == YYLR_EMPTY) goto reader; \
    YYLR_EXPECT_TOKEN(); \
  } while (0)

#define YYLR_SLOT(key, base) (YY_CAST(size_t, key) + (base))

/* The shift that the row at `base` is known to have for the token. */
#define YYLR_SHIFT_IN(base) yylr_action_value[YYLR_SLOT(YY_CAST(unsigned, YYLR_TOKEN_OF(valid_char)), base)]

/* Takes any action but the default of the row at `base`. */
#define YYLR_PROBE_ACTION(base) \
  do { \
    if (yychar != valid_char) goto need_slowly; \
    lookahead = YYLR_TOKEN_OF(valid_char); \
    if (yylr_action_key[YYLR_SLOT(YY_CAST(unsigned, lookahead), base)] != YY_CAST(unsigned, lookahead)) break; \
    action = yylr_action_value[YYLR_SLOT(YY_CAST(unsigned, lookahead), base)]; \
    current = YYLR_TOP; \
    goto decided; \
  } while (0)

/* Takes a goto that is not the nonterminal's default. */
#define YYLR_PROBE_GOTO(base) \
  do { \
    if (yylr_goto_key[YYLR_SLOT(YYLR_TOP, base)] != YYLR_TOP) break; \
    current = yylr_goto_value[YYLR_SLOT(YYLR_TOP, base)]; \
    YYLR_PUSH_STATE(current); \
    goto act; \
  } while (0)

/* These come before a reduction that a token chose. */
#if XY_LAC
#define YYLR_CHECK_LAC() \
  do { \
    if (lac_char != valid_char) goto yylr_decide_slowly; \
  } while (0)
#elif XY_REPAIR && XY_TREE
#define YYLR_CHECK_VERDICT(number) (void)0
#elif XY_REPAIR
#define YYLR_CHECK_VERDICT(number) \
  do { \
    if (!is_untested) break; \
    is_untested = 0; \
    if (YYLR_UNLIKELY(!yylr_fits(top, number, YYLR_TOKEN_OF(valid_char)))) goto yylr_decide_slowly; \
  } while (0)
#endif
