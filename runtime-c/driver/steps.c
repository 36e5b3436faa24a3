/* The steps of a parse. The driver takes them by the tables, and states that were written as code
   take the same ones with constants for arguments. */

#if !XY_BYACC
#define yyerrok (recovering = 0)
#define YYRECOVERING() (recovering != 0)
#endif
#if XY_HIDES_ACCEPT
/* This parser reads ahead, and must know the rules that end a parse early. A header's macro hides that. */
#define YYACCEPT goto yylr_name_YYACCEPT_in_the_action
#else
#define YYACCEPT goto yyacceptlab
#endif
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab

#if XY_CXX
#include "cxx/steps.cc"
#else
#include "driver/steps-c.c"
#endif

#if XY_BYACC
#define YYLR_EXHAUSTED "yacc stack overflow"
#else
#define YYLR_EXHAUSTED YY_("memory exhausted")
#endif

#if !XY_REPAIR
#define YYLR_NOTE_TEXT() (void)0
#define YYLR_SET_UNTESTED(flag) (void)0
#define YYLR_DECIDE_FRESH_TOKEN() (void)0
#define YYLR_MAY_REPAIR YYLR_FALSE
#define YYLR_ALLOW_REPAIR() (void)0
#if XY_FORKS
#define YYLR_NOTE_CHOICE() (void)0
#endif
#if XY_REWINDS
#define YYLR_HELD_NOTE (ps->held_note)
#define YYLR_SHIFTED_NOTE (ps->shifted_note)
#define YYLR_RECORD_SHIFT() (YYLR_SHIFTED_NOTE = YYLR_HELD_NOTE)
#else
#define YYLR_RECORD_SHIFT() (void)0
#endif
#endif

#if XY_REWINDS
#define YYLR_NOTE_END() (yyscan_mark(YYSCAN_OWN, &YYLR_HELD_NOTE.end), yyscan_pin(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.end))
#else
#define YYLR_NOTE_END() (void)0
#endif
#if XY_GLR
/* No action that runs from now on was deferred by the last split. */
#define YYLR_NOTE_READ() (ps->split.last_top = 0, YYLR_NOTE_TEXT(), YYLR_NOTE_END())
#else
#define YYLR_NOTE_READ() (YYLR_NOTE_TEXT(), YYLR_NOTE_END())
#endif

#if XY_PUSH
/* Takes the token that was pushed, or returns for another. */
#define YYLR_GET_TOKEN(where) \
  do { \
    ps->resume = (where); \
    if (!has_pushed) goto suspend; \
    has_pushed = 0; \
    YYDPRINTF((YYLR_STREAM, "Reading a token\n")); \
    yychar = yypushed_char; \
    if (yypushed_val) yylval = *yypushed_val; \
    YYLR_WITH_LOCATIONS(if (yypushed_loc) yylloc = *yypushed_loc); \
    YYLR_NOTE_READ(); \
  } while (0)
#else
#define YYLR_GET_TOKEN(where) \
  do { \
    YYDPRINTF((YYLR_STREAM, "Reading a token\n")); \
    YYLR_SET_CHAR(YYLR_LEX()); \
    YYLR_NOTE_READ(); \
  } while (0)
#endif
#if XY_CHECKS_ENCODING && !XY_CXX
#define YYLR_CHECK_SCANNER() \
  do { \
    if (yychar < 0 && YYSCAN_FAILURE) goto yyscanner_failed; \
    if (yychar != YYSCAN_NOT_UTF8) break; \
    yychar = YYLR_UNDEFINED_CODE; \
    XY_YYERROR(XY_ERROR_ARGUMENTS YYSCAN_BAD_BYTE); \
  } while (0)
#elif XY_SCANNER
#define YYLR_CHECK_SCANNER() \
  do { \
    if (yychar < 0 && YYSCAN_FAILURE) goto yyscanner_failed; \
  } while (0)
#else
#define YYLR_CHECK_SCANNER() (void)0
#endif

#if XY_LAC
#define YYLR_WITH_LAC(statement) \
  do { statement; } while (0)
#else
#define YYLR_WITH_LAC(statement) (void)0
#endif
#define YYLR_TRACE_LAC(is_dropped, why) \
  YYLR_WITH_LAC(if (is_dropped) YYDPRINTF((YYLR_STREAM, "LAC: initial context discarded due to " why "\n")))
#define YYLR_FORGET_LAC() YYLR_WITH_LAC(lac_char = YYLR_EMPTY)

#define YYLR_FORGET_TOKEN() (valid_char = YYLR_UNDEFINED_CODE)
#define YYLR_FIND_KIND() (lookahead = YYLR_TOKEN_OF(valid_char), YYLR_SET_YYTOKEN(lookahead))
#define YYLR_HELD_TOKEN (yychar == YYLR_EMPTY ? YYLR_NO_TOKEN : YYLR_TOKEN(yychar))
#define YYLR_DISCARD_TOKEN(why) \
  do { \
    YYLR_DISCARD(why, YYLR_TOKEN(yychar), &yylval, &yylloc); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)

/* After `error`, so many tokens must be shifted before an error is reported again. */
#define YYLR_RECOVERY_SHIFTS 3
#if XY_MERGES
#define YYLR_IS_MERGING YYLR_UNLIKELY(ps->split.is_merging)
#define YYLR_SET_LIMIT() (limit = ps->states + (recovering || YYLR_IS_MERGING ? 0 : ps->capacity - 2))
/* Ends each reduction. */
#define YYLR_CHECK_MERGING() \
  if (YYLR_IS_MERGING) goto yygoto
#else
#define YYLR_SET_LIMIT() (limit = ps->states + (recovering ? 0 : ps->capacity - 2))
#define YYLR_CHECK_MERGING() (void)0
#endif

/* Comes before the stack or the queue changes in a way that the recogniser has not foreseen. */
#if XY_MERGES
#define YYLR_END_REPLAY() \
  do { \
    if (YYLR_IS_MERGING) { \
      const YYPTRDIFF_T left = yylr_end_merges(ps, YYLR_DEPTH XY_MORE_ARGUMENTS); \
      YYLR_FIND_TOPS(left); \
      YYLR_HIDE_TOKEN(); \
    } \
    yylr_end_replay(&ps->split); \
  } while (0)
#elif XY_SPLITS
#define YYLR_END_REPLAY() yylr_end_replay(&ps->split)
#else
#define YYLR_END_REPLAY() (void)0
#endif

/* An action that can name the count of tokens to recover over may have set it. */
#if XY_BYACC || XY_NAMES_YYERRSTATUS
#define YYLR_CHECK_RECOVERING() \
  if (YYLR_UNLIKELY(recovering)) YYLR_SET_LIMIT(), YYLR_FORGET_TOKEN()
#else
#define YYLR_CHECK_RECOVERING() (void)0
#endif

/* A shift is these two. */
#define YYLR_PUSH_STATE(code) (*++top = YYLR_ENTRY_OF(code), YYLR_SET_YYSTATE())
#if XY_TREE
#if XY_FALLBACKS
#define YYLR_LEAF_KIND yylr_taken_for(YYLR_STATE_AT(top - 1), YYLR_TOKEN(yychar))
#else
#define YYLR_LEAF_KIND YYLR_TOKEN(yychar)
#endif
#if XY_REPAIR
#define YYLR_NOTE_SPAN() (YYLR_SHIFTED(&ps->repair.history, ps->repair.history.count)->value = yylval)
#define YYLR_SNAPSHOT_IF_DUE() \
  do { \
    if (YYLR_UNLIKELY(ps->repair.history.count == ps->repair.next_snapshot)) yylr_take_snapshot(ps, top); \
  } while (0)
#else
#define YYLR_NOTE_SPAN() (void)0
#define YYLR_SNAPSHOT_IF_DUE() (void)0
#endif
#define YYLR_TAKE_TOKEN() \
  do { \
    YYLR_NOTE_SPAN(); \
    YYLR_RECORD_SHIFT(); \
    YYLR_PUSH(yylval, yylloc); \
    YYLR_MARK(0) = yytree_shift(&ps->yytree_built, YYLR_LEAF_KIND, *yyvsp); \
    YYLR_SNAPSHOT_IF_DUE(); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)
#else
#define YYLR_TAKE_TOKEN() \
  do { \
    YYLR_RECORD_SHIFT(); \
    YYLR_PUSH(yylval, yylloc); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)
#endif

/* A reduction is YYLR_LOCATE, YYLR_BEGIN, the action, YYLR_END, and a goto. */
#if XY_STACKS_LOCATIONS
#define YYLR_LOCATE(number, count) \
  do { \
    yyn = (number) + 1, yylen = (count), YYLR_START_RESULT(); \
    YYLR_SPAN(yyloc, (yylsp - yylen), yylen); \
    rule_location = yyloc; \
  } while (0)
#define YYLR_BEGIN(number, count, nonterminal) \
  do { \
    YYLR_FENCE(); \
    yyn = (number) + 1, yylen = (count), head = (nonterminal); \
  } while (0)
#else
#define YYLR_BEGIN(number, count, nonterminal) \
  do { \
    YYLR_FENCE(); \
    yyn = (number) + 1, yylen = (count), head = (nonterminal), YYLR_START_RESULT(); \
  } while (0)
#endif
#define YYLR_BEGIN_BY_TABLE() YYLR_BEGIN(YY_CAST(int, rule), yylr_rule_length[rule], yylr_rule_lhs[rule])

/* `break` leaves an action, as it would leave a `case`. The test keeps compilers from calling what
   follows unreachable where the action always jumps. */
#if XY_CXX
#define YYLR_BEGIN_ACTION \
  ps->action_length = yylen; \
  do \
    if (YYLR_TRUE)
#define YYLR_END_ACTION \
  while (0) \
    ; \
  ps->action_length = -1;
#else
#define YYLR_BEGIN_ACTION \
  do \
    if (YYLR_TRUE)
#define YYLR_END_ACTION \
  while (0) \
    ;
#endif
#if XY_SEVERAL_STARTS
#define YYLR_ACCEPT_VALUE() \
  do { \
    *start_value = yyvsp[-1], yylen = 3; \
    goto yyacceptlab; \
  } while (0)
#endif

#define YYLR_FORGET_RULE() (yylen = yyn = 0)
#define YYLR_POP_RULE() (YYLR_DROP_RULE(), YYLR_POP(yylen), yylen = 0)
/* For an action that has jumped out. */
#define YYLR_ABANDON_RULE() (YYLR_ABANDON_ACTION(), YYLR_POP_RULE())
#define YYLR_END() \
  do { \
    YY_SYMBOL_PRINT("-> $$ =", YYNTOKENS + YY_CAST(int, head), &yyval, &yyloc); \
    YYLR_POP_RULE(); \
    YYLR_PUSH(yyval, YYLR_SPENT(yyloc)); \
    YYLR_NOTE_RESULT(YYLR_NO_TOKEN); \
    YYLR_CHECK_RECOVERING(); \
    YYLR_CHECK_MERGING(); \
  } while (0)
