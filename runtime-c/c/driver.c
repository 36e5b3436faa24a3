/* The driver, for pull, pure, push and C++ parsers alike.

   Actions and the scanner may change yychar at any time, and a shift needs room. So that the common
   path tests for neither, the driver keeps two promises:

   yyvalid_char   is a code that the tables have. While yychar equals it, the token needs no other test.
   yylimit        is where the stack runs out of room, or its bottom while an error is being recovered
                  from or readings are merged. One comparison with it finds all, and leads to yyshifted_slowly.

   States as code compare with yylimit when they read a token, not when they shift it. Wherever room
   may be lacking, YYLR_FORGET_TOKEN sets yyvalid_char to a code that they never shift, and so sends
   them back here. The labels, by what is known at each:

   yyenter, yyact   the state yycurrent is on top        yyneed       it needs a token
   yyread           there is none yet                    yyclassify   yychar may be any number
   yydecide         yylookahead is its kind              yydecided    yyaction is what the state does
   yyshift          yyaction is a shift                  yyreduce     it is a reduction
   yystuck          it is an error or a fork             yyend        a rule's action has run
   yygoto           its symbols are popped               yymake_room  the stack may be full
   yy*_slowly       a state as code has left the token to the driver

   Then come the labels that use the queue and the recogniser, those for errors, and those that end the parse. */

#if XY_CXX
XY_OPEN_NAMESPACE
YYLR_NOINLINE int XY_CLASS::yylr_run()
#elif XY_PUSH
#if XY_PURE
#define yynerrs yyps->yynerrs
#endif
int yypush_parse (yypstate *yyps XY_MORE_PUSHED_FORMALS XY_MORE_FORMALS)
#elif XY_SEVERAL_STARTS
static int yylr_parse_from(int yyselector, YYSTYPE *yystart_value, int *yyerror_count XY_MORE_FORMALS)
#elif XY_PARSE_PARAMS
int yyparse (XY_FORMALS)
#else
#ifdef YYPARSE_PARAM
int yyparse (XY_OLD_FORMAL)
#else
int yyparse (void)
#endif
#endif
{
#include "driver-start.c"
  /* These are reached only from actions, or not at all. */
  if (YYLR_FALSE) goto yyerrorlab;
#if !XY_CXX
  if (YYLR_FALSE) goto yybackuplab;
#endif
  if (YYLR_FALSE) goto yyacceptlab;
  if (YYLR_FALSE) goto yyabortlab;
  if (YYLR_FALSE) goto yyexhaustedlab;
#if XY_CXX
  if (YYLR_FALSE) goto yyexhausted;
#endif
  if (YYLR_FALSE) goto yyend;
  if (YYLR_FALSE) goto yyneed;
  if (YYLR_FALSE) goto yydecide;
  if (YYLR_FALSE) goto yydecided;
#if XY_CODE_STATES
  if (YYLR_FALSE) goto yyread_slowly;
  if (YYLR_FALSE) goto yyneed_slowly;
  if (YYLR_FALSE) goto yylr_decide_slowly;
  if (YYINITDEPTH > 2 && !YYLR_TRACING) {
    yylimit = yytop + YYINITDEPTH - 2;
    XY_FIRST_STATE
  }
#endif
  goto yymake_room;

yyenter:
  YYLR_TRACE_STATE();
yyact:
  /* Reduce without reading: the action may change what the scanner does next. */
  if (yycurrent >= YYLR_UNREAD) {
    yyaction = yycurrent - YYLR_FUSED + YYLR_REDUCE;
    if (yycurrent >= YYLR_FUSED) goto yyreduce;
    yyaction = yylr_action_default[yycurrent];
    if (YYLR_UNLIKELY(yyaction == YYLR_FAIL)) goto yyerrlab;
    goto yyreduce;
  }
yyneed:
#if XY_CODE_STATES || XY_REPAIR
  if (yychar == yyvalid_char) {
    YYLR_FIND_KIND();
    goto yydecide;
  }
  if (YYLR_UNLIKELY(yychar != YYLR_EMPTY)) goto yyclassify;
#else
  if (yychar != YYLR_EMPTY) goto yyclassify;
#endif

yyread:
  YYLR_FORGET_LAC();
#if XY_QUEUE
  if (YYLR_UNLIKELY(yyps->yyqueue.yycount)) {
    YYLR_DEQUEUE();
    goto yyclassify;
  }
#endif
  YYLR_GET_TOKEN(YYLR_READING);
yyclassify:
  yyvalid_char = yychar;
  if (YYLR_UNLIKELY(YY_CAST(unsigned, yyvalid_char) > YYMAXUTOK)) {
    YYLR_CHECK_SCANNER();
#if XY_CXX
    if (yyvalid_char == YYLR_NOTHING_READ) {
      YYLR_SET_CHAR(YYLR_EMPTY);
      goto yyerrlab1;
    }
#endif
    if (yyvalid_char < 0) YYLR_SET_CHAR(0);
    yyvalid_char = yyvalid_char < 0 ? 0 : YYLR_UNDEFINED_CODE;
#if !XY_LIKE_BYACC
  } else if (YYLR_UNLIKELY(yyvalid_char == YYLR_ERROR_CODE)) {
    /* The scanner has reported the error itself. */
#if XY_CXX
    YY_SYMBOL_PRINT("Next token is", YYLR_ERROR_TOKEN, &yylval, &yylloc);
#else
    YYLR_WITH_LOCATIONS(yyerror_span[1] = yylloc);
#endif
    YYLR_SET_CHAR(YYLR_UNDEFINED_CODE);
    YYLR_FORGET_TOKEN();
    YYLR_SET_YYTOKEN(YYLR_ERROR_TOKEN);
    goto yyerrlab1;
#endif
  }
  YYLR_FIND_KIND();
#if XY_REPAIR
  YYLR_DECIDE_FRESH_TOKEN();
#endif

yydecide:
  YYLR_TRACE_TOKEN();
  yyaction = yylr_action(yycurrent, YY_CAST(unsigned, yylookahead));
yydecided:
#if XY_LAC
  if (yyaction >= YYLR_REDUCE && yylac_char != yyvalid_char) {
    int yyverdict;
    yylac_char = yyvalid_char;
    YYDPRINTF((YYLR_STREAM, "LAC: initial context established for %s\n", YYLR_NAME(yylookahead)));
    yyverdict = yylr_lac(yyps, yytop, yylookahead);
    if (yyverdict == YYLR_NO_MEMORY) goto yyexhausted;
#if XY_REPAIR
    if (yyaction == YYLR_FAIL) goto yyrepair;
#endif
#if XY_REPAIR && XY_SPLITS
    /* The verdicts end at a split, and LAC has seen past it. */
    if (yyverdict == YYLR_MISFITS && !yyrecovering && yychar != yyps->yyrepair.yydeclined) {
      YYLR_FORGET_LAC();
      goto yyrepair;
    }
#endif
    if (yyverdict == YYLR_MISFITS) goto yyerrlab;
  }
#endif
#if XY_FORKS
yyperform:
#endif
#if XY_CODE_STATES
  /* With room for it, a shift needs no test of its own. */
  if (YYLR_TRACING_OR_AT_LIMIT) {
    YYLR_FORGET_TOKEN();
  } else {
#if !XY_SHIFTS_TO_CODE
    if (yyaction < YYLR_UNREAD) {
      YYLR_PUSH_STATE(yycurrent = yyaction);
      YYLR_TAKE_TOKEN();
      goto yyread;
    }
#endif
#if XY_ONE_SWITCH
    goto yydispatch;
#else
    if (yyaction < YYLR_REDUCE) switch (yyaction) {
      XY_SHIFT_CASES
      default: break;
    }
#endif
  }
#endif
  if (yyaction < YYLR_REDUCE) {
    YY_SYMBOL_PRINT("Shifting", yylookahead, &yylval, &yylloc);
    YYLR_TRACE_LAC(yylac_char == yychar, "shift");
    goto yyshift;
  }
  if (YYLR_UNLIKELY(yyaction >= YYLR_FAIL)) goto yystuck;

yyreduce:
  yyrule = yyaction - YYLR_REDUCE;
  YY_USE(yyrule);
  YYLR_TRACE(yylr_print_reduction(yyrule, yytop, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS));
#if XY_STACKS_LOCATIONS
  if (YYLR_UNLIKELY(!yylr_rule_lhs[yyrule]))
    yyrule_location = yyloc = *yylsp;
  else
    YYLR_LOCATE(YY_CAST(int, yyrule), yylr_rule_length[yyrule]);
#endif
#if !XY_CODE_STATES
  YYLR_BEGIN_BY_TABLE();
#elif XY_ONE_SWITCH
yydispatch:
#endif
  YYLR_MERGE(yyaction);
  switch (yyaction) {
#if XY_ONE_SWITCH
    XY_SHIFT_CASES
#endif
    XY_CASES
    default:
#if XY_ONE_SWITCH
      if (yyaction < YYLR_REDUCE) goto yyshift;
      if (YYLR_UNLIKELY(yyaction >= YYLR_FAIL)) goto yystuck;
#endif
#if XY_CODE_STATES
      yyrule = yyaction - YYLR_REDUCE;
      YYLR_BEGIN_BY_TABLE();
#endif
#if XY_VARIANTS
      goto yykeep;
#else
      break;
#endif
  }
yyend:
  YYLR_MERGE(yylen);
  YYLR_MERGE(yyhead);
  YYLR_END();
  goto yygoto;
#if XY_VARIANTS

yykeep: /* $$ has no value, or is $1. Only a trace comes here with more values than that. */
  YY_SYMBOL_PRINT("-> $$ =", YYNTOKENS + YY_CAST(int, yyhead), yyvsp + 1 - yylen, &yyloc);
  YYLR_TRACE(yylr_drop_rule(yyps, yylen - 1));
  YYLR_END_IN_PLACE();
  goto yygoto;
#endif

yygoto:
  yycurrent = yylr_goto(YYLR_TOP, yyhead);
  YYLR_PUSH_STATE(yycurrent);
  if (YYLR_UNLIKELY(yytop >= yylimit)) goto yymake_room;
  goto yyenter;

yyshift:
  YYLR_PUSH_STATE(yycurrent = yyaction);
  YYLR_TAKE_TOKEN();
  if (YYLR_UNLIKELY(yytop >= yylimit)) goto yyshifted_slowly;
  if (yycurrent < YYLR_UNREAD && !YYLR_TRACING) goto yyread;
  goto yyenter;

yystuck:
#if XY_QUEUE
#include "driver-queue.c"
#else
  goto yyerrlab;
#endif
#if XY_CODE_STATES

XY_STATES

yyneed_slowly:
  yycurrent = YYLR_TOP;
  goto yyneed;

yyread_slowly:
  yycurrent = YYLR_TOP;
  goto yyread;

yylr_decide_slowly:
  yycurrent = YYLR_TOP;
  goto yyclassify;
#endif

yyshifted_slowly:
#if XY_GLR
  if (yyrecovering && yyps->yysplit.yyuncounted) yyps->yysplit.yyuncounted--;
  else
#endif
  if (yyrecovering) yyrecovering--;
yymake_room: /* Keeps a free entry above the top, then enters the state that is there. */
  YYLR_FORGET_TOKEN();
  YYLR_TRACE_STATE();
  if (YYLR_UNLIKELY(YYLR_DEPTH >= yyps->yycapacity)) {
    YYPTRDIFF_T yydepth = YYLR_DEPTH;
    YYLR_GROW_STACKS(yydepth);
    YYLR_FIND_TOPS(yydepth);
    YYLR_TRACE_GROWTH();
    if (yydepth >= yyps->yycapacity) goto yyabortlab;
  }
  YYLR_SET_LIMIT();
  yycurrent = YYLR_TOP;
#if XY_MERGES
  if (YYLR_IS_MERGING) goto yymerge_on;
#endif
  goto yyact;
#if !XY_CXX

yybackuplab:
  YYLR_ABANDON_RULE();
  YYLR_END_REPLAY();
  YYLR_SET_YYSTATE();
  YYLR_FORGET_LAC();
  yycurrent = YYLR_TOP;
  goto yyact;
#endif

#include "driver-errors.c"
}
#if XY_C_NAMES
XY_END_C_VARIABLES
#endif
#if XY_CXX
XY_CLOSE_NAMESPACE
#endif
#if XY_PUSH && XY_PURE
#undef yynerrs
#endif
