/* States as code take the common path, and leave all else to the driver: errors, forks, traces,
   the queue, and growing the stack. The driver comes back to them at the next reduction. */

#define YYLR_GOTO(yynonterminal) do { yyhead = (yynonterminal); goto yygoto; } while (0)
#define YYLR_ENTER(yynext) do { YYLR_PUSH_STATE(yycurrent = (yynext)); goto yyenter; } while (0)
/* Only an empty rule makes the stack grow. */
#define YYLR_CHECK_STACK(yynonterminal) \
  do { if (YYLR_UNLIKELY(yytop + 1 >= yylimit)) YYLR_GOTO(yynonterminal); } while (0)
#define YYLR_CHECK_TRACE(yynonterminal) do { if (YYLR_TRACING) YYLR_GOTO(yynonterminal); } while (0)

/* One of a few tests, which are quicker than the table of jumps that clang would make of them. */
#define YYLR_JUMP_IF(yycondition, yylabel) do { if (yycondition) goto yylabel; YYLR_KEEP_APART(); } while (0)

/* These follow an action. It may have been entered by a jump from another rule's, or have changed
   yylen, and then the driver must end it. Where neither can happen, compilers drop the test. */
#define YYLR_CHECK_LENGTH(yycount) do { if (yylen != (yycount)) goto yyend; } while (0)
#define YYLR_CHECK_RULE(yycount, yynonterminal) \
  do { if (yylen != (yycount) || yyhead != (yynonterminal)) goto yyend; } while (0)

/* Ways back into the driver, with a state that is on the stack or still to be shifted. */
#define YYLR_ACT_BY_TABLE(yycode) do { yycurrent = (yycode); goto yyact; } while (0)
#define YYLR_READ_BY_TABLE(yycode) do { yycurrent = (yycode); goto yyneed; } while (0)
#define YYLR_SHIFT_BY_TABLE(yycode) do { yyaction = (yycode); goto yyshift; } while (0)

/* What states as code choose by, beside YYLR_TOP. */
#define YYLR_CODE yyvalid_char
#define YYLR_ACTION yyaction

/* Ends any rule of yycount symbols. One end for them all would take clang quadratic time. */
#define YYLR_END_ANY(yycount) do { yylen = (yycount); YYLR_MERGE(yyhead); YYLR_END(); goto yygoto; } while (0)

#define YYLR_TRACING_OR_AT_LIMIT (YYLR_TRACING || YYLR_UNLIKELY(yytop >= yylimit))

#if XY_PUSH
#define YYLR_READ() do { if (YYLR_TRUE) goto yyread_slowly; } while (0)
#else
#if XY_QUEUE
#define YYLR_READS_SLOWLY (YYLR_TRACING_OR_AT_LIMIT || YYLR_UNLIKELY(yyps->yyqueue.yycount))
#else
#define YYLR_READS_SLOWLY YYLR_TRACING_OR_AT_LIMIT
#endif
#define YYLR_READ() \
  do { \
    if (YYLR_READS_SLOWLY) goto yyread_slowly; \
    YYLR_FORGET_LAC(); \
    YYLR_SET_CHAR(yyvalid_char = YYLR_LEX()); \
    YYLR_NOTE_READ(); \
    YYLR_SET_UNTESTED(1); \
    YYLR_SET_YYTOKEN(YYLR_TOKEN(yyvalid_char)); \
  } while (0)
#endif
/* A row that fails on all but its own tokens has no need of this. */
#define YYLR_CHECK_CODE() \
  do { \
    if (YYLR_UNLIKELY(YY_CAST(unsigned, yyvalid_char) > YYMAXUTOK)) goto yylr_decide_slowly; \
    if (YYLR_UNLIKELY(yyvalid_char == YYLR_ERROR_CODE)) goto yylr_decide_slowly; \
  } while (0)
#define YYLR_EXPECT_TOKEN() do { if (YYLR_UNLIKELY(yychar != yyvalid_char)) goto yyneed_slowly; } while (0)
#define YYLR_NEED_TOKEN(yyreader) do { if (yychar == YYLR_EMPTY) goto yyreader; YYLR_EXPECT_TOKEN(); } while (0)

#define YYLR_SLOT(yykey, yybase) (YY_CAST(size_t, yykey) + (yybase))

/* Takes any action but the default of the row at yybase. */
#define YYLR_PROBE_ACTION(yybase) \
  do { \
    if (yychar != yyvalid_char) goto yyneed_slowly; \
    yylookahead = YYLR_TOKEN_OF(yyvalid_char); \
    if (yylr_action_key[YYLR_SLOT(YY_CAST(unsigned, yylookahead), yybase)] != YY_CAST(unsigned, yylookahead)) break; \
    yyaction = yylr_action_value[YYLR_SLOT(YY_CAST(unsigned, yylookahead), yybase)]; \
    yycurrent = YYLR_TOP; \
    goto yydecided; \
  } while (0)

/* Takes a goto that is not the nonterminal's default. */
#define YYLR_PROBE_GOTO(yybase) \
  do { \
    if (yylr_goto_key[YYLR_SLOT(YYLR_TOP, yybase)] != YYLR_TOP) break; \
    yycurrent = yylr_goto_value[YYLR_SLOT(YYLR_TOP, yybase)]; \
    YYLR_PUSH_STATE(yycurrent); \
    goto yyact; \
  } while (0)

/* These come before a reduction that a token chose. */
#if XY_LAC
#define YYLR_CHECK_LAC() do { if (yylac_char != yyvalid_char) goto yylr_decide_slowly; } while (0)
#elif XY_REPAIR
#define YYLR_CHECK_VERDICT(yynumber) \
  do { \
    if (!yyis_untested) break; \
    yyis_untested = 0; \
    if (YYLR_UNLIKELY(!yylr_fits(yytop, yynumber, YYLR_TOKEN_OF(yyvalid_char)))) goto yylr_decide_slowly; \
  } while (0)
#endif
