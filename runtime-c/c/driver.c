/* The driver, for pull, pure and push parsers alike. */

#if XY_PUSH
#if XY_PURE
#define yynerrs yyps->yynerrs
#endif
int yypush_parse(yypstate *yyps XY_PUSHED_FORMALS XY_MORE_FORMALS)
#elif XY_SEVERAL_STARTS
static int yylr_parse_from(int yyselector, YYSTYPE *yystart_value, int *yyerror_count XY_MORE_FORMALS)
#elif XY_PARSE_PARAMS
int yyparse(XY_FORMALS)
#else
#ifdef YYPARSE_PARAM
int yyparse(void *YYPARSE_PARAM)
#else
int yyparse(void)
#endif
#endif
{
#if XY_PUSH
#if !XY_PURE
  int yypushed_char = yychar;
  YYSTYPE yypushed_value = yylval;
  YYSTYPE *yypushed_val = &yypushed_value;
#if XY_LOCATIONS
  YYLTYPE yypushed_location = yylloc;
  YYLTYPE *yypushed_loc = &yypushed_location;
#endif
#endif
  int yyhas_pushed = 1;
#else
  yypstate yyown_state, *const yyps = &yyown_state;
#endif
#if XY_PURE
  static YYSTYPE yyblank_value;
  int yychar = YYLR_EMPTY;
  YYSTYPE yylval = yyblank_value;
#if XY_LOCATIONS
  static YYLTYPE yyfirst_location YYLR_FIRST_LOCATION;
  YYLTYPE yylloc = yyfirst_location;
#endif
#if !XY_PUSH
  int yynerrs = 0;
#endif
#endif
  yy_state_t *yyssp, *yylimit;
  /* One name a line, as YYSTYPE may be a macro for a pointer type. */
  YYSTYPE *yyvsp;
  YYSTYPE yyval;
#if XY_LOCATIONS
  YYLTYPE *yylsp;
  YYLTYPE yyloc = yylloc;
  YYLTYPE yyrule_location = yylloc;
  /* The error token spans from the second of these to the third. */
  YYLTYPE yyerror_span[3];
#endif
  unsigned yystate, yyaction, yyrule = 0, yylhs = 0;
  int yylen = 0, yyresult;
  /* A code that the tables have. Actions may change yychar at any time: while it equals this, it
     needs no other test. */
  int yyknown = 0, yytoken = YYLR_END_TOKEN;
  /* How many tokens are still to be shifted before errors are reported again. */
  int yyerrstatus = 0;
#if XY_LAC
  /* The code of the token, if it is known to be shifted in the end. */
  int yychecked = YYLR_EMPTY;
#endif
  XY_USE_PARAMS
  if (YYLR_RECOVERS) YYLR_KEEP_IN_MEMORY(yyerrstatus);

#if XY_PUSH
  yyssp = yyps->yytop;
  yyvsp = yyps->yyvalues + (yyssp - yyps->yystates);
#if XY_LOCATIONS
  yylsp = yyps->yylocations + (yyssp - yyps->yystates);
#endif
  if (yyps->yyresume != YYLR_STARTING) {
    yyerrstatus = yyps->yyerror_status;
    YYLR_SET_LIMIT();
    yystate = *yyssp;
    yychar = YYLR_EMPTY;
#if XY_QUEUE
    if (yyps->yyresume == YYLR_READING_AHEAD) goto yyread_ahead;
#endif
    goto yyread;
  }
  yynerrs = 0;
#else
  yylr_open(yyps);
  yyssp = yyps->yystates;
  yyvsp = yyps->yyvalues;
#if XY_LOCATIONS
  yylsp = yyps->yylocations;
#endif
#endif
  YYDPRINTF((stderr, "Starting parse\n"));
  yychar = YYLR_EMPTY;
#if XY_SEVERAL_STARTS
  yychar = yyselector;
#endif
#if XY_PUSH && XY_LOCATIONS
  if (yypushed_loc) yylloc = *yypushed_loc;
#endif
  *yyssp = YYLR_START;
  XY_INITIAL_ACTIONS
#if XY_PUSH && XY_LOCATIONS
  if (yypushed_loc) *yypushed_loc = yylloc;
#endif
  *yyvsp = yylval;
#if XY_LOCATIONS
  *yylsp = yylloc;
#endif
  /* These are reached only from actions, or not at all. */
  if (0) goto yyerrorlab;
  if (0) goto yybackuplab;
  if (0) goto yyacceptlab;
  if (0) goto yyabortlab;
  if (0) goto yyexhaustedlab;
  if (0) goto yyneed;
  if (0) goto yydecide;
  if (0) goto yydecided;
#if XY_CODE_STATES
  if (0) goto yyread_slowly;
  if (0) goto yyneed_slowly;
  if (0) goto yydecide_slowly;
  if (YYINITDEPTH > 2 && !YYLR_TRACING) {
    yylimit = yyssp + YYINITDEPTH - 2;
    XY_FIRST_STATE
  }
#endif
  goto yymake_room;

yyenter: /* yystate is on top of the stack. */
  YYDPRINTF((stderr, "Entering state %d\n", (int)yylr_state_number[yystate]));
  YYLR_TRACE(yylr_print_stack(yyps->yystates, yyssp));
yyact:
  /* Reduce without reading: the action may change what the scanner does next. */
  if (yystate >= YYLR_UNREAD) {
    yyaction = yystate - YYLR_FUSED + YYLR_REDUCE;
    if (yystate >= YYLR_FUSED) goto yyreduce;
    yyaction = yylr_action_default[yystate];
    if (YYLR_RARE(yyaction == YYLR_FAIL)) goto yyreport;
    goto yyreduce;
  }
yyneed:
#if XY_CODE_STATES || XY_REPAIR
  if (yychar == yyknown) {
    yytoken = YYLR_TOKEN_OF(yyknown);
    goto yydecide;
  }
  if (YYLR_RARE(yychar != YYLR_EMPTY)) goto yyclassify;
#else
  if (yychar != YYLR_EMPTY) goto yyclassify;
#endif

yyread:
#if XY_LAC
  yychecked = YYLR_EMPTY;
#endif
#if XY_QUEUE
  if (YYLR_RARE(yyps->yyqueue.yycount)) {
    YYLR_DEQUEUE();
    goto yyclassify;
  }
#endif
#if XY_PUSH
  YYLR_RECEIVE(YYLR_READING);
#else
  YYDPRINTF((stderr, "Reading a token\n"));
  yychar = YYLR_LEX();
#endif
yyclassify:
  yyknown = yychar;
  if (YYLR_RARE((unsigned)yyknown > YYMAXUTOK)) {
#if XY_SCANNER
    if (yyknown < 0 && YYSCAN_FAILURE) goto yyscanner_failed;
#endif
    yyknown = yyknown < 0 ? (yychar = 0) : YYERRCODE;
  } else if (YYLR_RARE(yyknown == YYLR_ERROR_CODE)) {
    /* The scanner has reported the error itself. */
    yychar = yyknown = YYERRCODE;
#if XY_LOCATIONS
    yyerror_span[1] = yylloc;
#endif
    goto yyrecover;
  }
  yytoken = YYLR_TOKEN_OF(yyknown);
#if XY_REPAIR
  YYLR_DECIDE_FRESH_TOKEN();
#endif

yydecide:
  if (yytoken == YYLR_END_TOKEN)
    YYDPRINTF((stderr, "Now at end of input.\n"));
  else
    YYLR_SHOW("Next token is", yytoken, &yylval, &yylloc);
  yyaction = yylr_action(yystate, (unsigned)yytoken);
yydecided:
#if XY_LAC
  if (yyaction >= YYLR_REDUCE && yychecked != yyknown) {
    int yyverdict;
    yychecked = yyknown;
    YYDPRINTF((stderr, "LAC: initial context established for %s\n", yysymbol_name((yysymbol_kind_t)yytoken)));
    yyverdict = yylr_lac(yyps, yyssp, yytoken);
    if (yyverdict == YYLR_NO_MEMORY) goto yyexhausted;
#if XY_REPAIR
    if (yyaction == YYLR_FAIL) goto yyrepair;
#endif
    if (yyverdict == YYLR_MISFITS) goto yyreport;
  }
#endif
#if XY_FORKS
yyperform:
#endif
#if XY_CODE_STATES
  /* With room for it, a shift needs no test of its own. */
  if (YYLR_NEEDS_CARE) {
    YYLR_FORGET_TOKEN();
  } else {
#if !XY_SHIFTS_TO_CODE
    if (yyaction < YYLR_UNREAD) {
      *++yyssp = (yy_state_t)(yystate = yyaction);
      YYLR_TAKE_TOKEN();
      goto yyread;
    }
#endif
#if XY_LOCATIONS
    if (yyaction < YYLR_REDUCE) switch (yyaction) {
      XY_SHIFT_CASES
      default: break;
    }
#else
    goto yydispatch;
#endif
  }
#endif
  if (yyaction < YYLR_REDUCE) {
    YYLR_SHOW("Shifting", yytoken, &yylval, &yylloc);
#if XY_LAC
    if (yychecked == yychar) YYDPRINTF((stderr, "LAC: initial context discarded due to shift\n"));
#endif
    goto yyshift;
  }
  if (YYLR_RARE(yyaction >= YYLR_FAIL)) goto yystuck;

yyreduce:
  yyrule = yyaction - YYLR_REDUCE;
#if XY_SEVERAL_STARTS
  YYLR_TRACE(yylr_print_reduction(yyrule, yyssp, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS));
#else
  if (yyrule) YYLR_TRACE(yylr_print_reduction(yyrule, yyssp, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS));
#endif
#if XY_LOCATIONS
  yylen = yylr_rule_length[yyrule];
  if (YYLR_RARE(!yylr_rule_lhs[yyrule]))
    yyrule_location = yyloc = *yylsp;
  else
    YYLR_LOCATE(yylen);
#endif
#if !XY_CODE_STATES
  YYLR_BEGIN(yylr_rule_length[yyrule], yylr_rule_lhs[yyrule]);
#elif !XY_LOCATIONS
yydispatch:
#endif
  YYLR_MERGE(yyaction);
  switch (yyaction) {
#if XY_CODE_STATES && !XY_LOCATIONS
    XY_SHIFT_CASES
#endif
    XY_CASES
    default:
#if XY_CODE_STATES && !XY_LOCATIONS
      if (yyaction < YYLR_REDUCE) goto yyshift;
      if (YYLR_RARE(yyaction >= YYLR_FAIL)) goto yystuck;
#endif
#if XY_CODE_STATES
      yyrule = yyaction - YYLR_REDUCE;
      YYLR_BEGIN(yylr_rule_length[yyrule], yylr_rule_lhs[yyrule]);
#endif
      break;
  }
  YYLR_MERGE(yylen);
  YYLR_MERGE(yylhs);
  YYLR_END();
  goto yygoto;

yygoto:
  yystate = yylr_goto(*yyssp, yylhs);
  *++yyssp = (yy_state_t)yystate;
  if (YYLR_RARE(yyssp >= yylimit)) goto yymake_room;
  goto yyenter;

yyshift:
  *++yyssp = (yy_state_t)(yystate = yyaction);
  YYLR_TAKE_TOKEN();
  if (YYLR_RARE(yyssp >= yylimit)) goto yyshifted_slowly;
  if (yystate < YYLR_UNREAD && !YYLR_TRACING) goto yyread;
  goto yyenter;

yystuck: /* The token alone gives no action. */
#if XY_FORKS
  if (yyaction > YYLR_FAIL) goto yyfork;
#endif
#if XY_REPAIR
  goto yyrepair;
#else
  goto yyreport;
#endif
#if XY_CODE_STATES

XY_STATES

yyneed_slowly:
  yystate = *yyssp;
  goto yyneed;

yyread_slowly:
  yystate = *yyssp;
  goto yyread;

yydecide_slowly:
  yystate = *yyssp;
  goto yyclassify;
#endif
#if XY_FORKS

#include "driver-fork.c"
#endif
#if XY_REPAIR

#include "repair-driver.c"
#endif
#if XY_QUEUE

yyread_ahead: /* Adds a token to the queue. The scanner finds yylval and yylloc as it left them. */
  if (!yylr_reserve(&yyps->yyqueue, 1)) goto yyexhausted;
  YYLR_RECALL(yylr_peek(&yyps->yyqueue, yyps->yyqueue.yycount - 1));
#if XY_PUSH
  YYLR_RECEIVE(YYLR_READING_AHEAD);
#else
  YYDPRINTF((stderr, "Reading a token\n"));
  yychar = YYLR_LEX();
#endif
#if XY_SCANNER
  if (yychar < 0 && YYSCAN_FAILURE) goto yyscanner_failed;
#endif
  YYLR_ENQUEUE(0);
#if XY_FORKS && XY_REPAIR
  if (yyps->yyrepair.yyreading) goto yyrepair_has_read;
  goto yyscan_on;
#elif XY_REPAIR
  goto yyrepair_has_read;
#else
  goto yyscan_on;
#endif
#endif

#include "driver-stack.c"

#include "driver-errors.c"

#include "driver-exits.c"
}
#if XY_PUSH && XY_PURE
#undef yynerrs
#endif
