#if XY_FORKS
  if (action > YYLR_FAIL) {
    /* The token waits in the queue with those that are read after it. */
    YYLR_ENQUEUE(1);
#if XY_SPLITS
    if (ps->split.end) {
      unsigned choice = yylr_recall_choice(ps, YYLR_TOP, action);
      if (choice != YYLR_UNDECIDED) {
        action = choice;
        goto recalled;
      }
    }
#endif
#if XY_SPLITS && XY_LOOKS
    if (YYLR_IS_SPLIT(action)) goto split_stack;
#elif XY_SPLITS
    goto split_stack;
#endif
#if XY_LOOKS
    yylr_start_scan(ps, action);
    goto yyscan_on;
#endif
  }
#endif
#if XY_REPAIR
  goto repair;
#else
  goto yyerrlab;
#endif

read_ahead: /* Adds a token to the queue. The scanner finds yylval and yylloc as it left them. */
  if (!yylr_reserve(&ps->queue, 1)) goto exhausted;
  YYLR_RECALL(YYLR_NEWEST);
  YYLR_GET_TOKEN(YYLR_READING_AHEAD);
  YYLR_CHECK_SCANNER();
#if XY_CXX
  if (yychar == YYLR_NOTHING_READ) YYLR_SET_CHAR(YYLR_ERROR_CODE);
#endif
  YYLR_ENQUEUE(0);
#if XY_FORKS
#if XY_REPAIR
  if (ps->repair.reading) goto search_repair;
#endif
#if XY_SPLITS
#if XY_LOOKS
  if (!ps->split.is_running) goto yyscan_on;
#endif
  yylr_take_token(ps);
  goto recognise;

#include "driver/split.c"
#endif
#if XY_LOOKS

yyscan_on:
  action = yylr_choose(ps);
  if (action == YYLR_UNDECIDED) goto read_ahead;
  if (action == YYLR_OUT_OF_ROOM) goto exhausted;
#if XY_REPAIR
  if (!yylr_scan_fits(ps, top) && !recovering) {
    ps->repair.choice = action;
    goto search_repair;
  }
#endif
#endif
#if XY_REPAIR || XY_SPLITS
chosen:
#endif
  YYLR_DEQUEUE();
  valid_char = yychar;
  lookahead = YYLR_TOKEN(valid_char);
  YYLR_SET_YYTOKEN(lookahead);
  YY_USE(lookahead);
#if XY_REPAIR
  ps->repair.chosen_code = yychar;
  ps->repair.chosen_count = ps->repair.history.count;
#endif
  YYLR_WITH_LAC(lac_char = valid_char);
  goto perform;
#else
  goto search_repair;
#endif
#if XY_REPAIR

repair: /* yychar does not fit, and no reduction has been made on it. */
  if (recovering || yychar == ps->repair.declined) goto unrepaired;
  YYLR_ENQUEUE(1);
  ps->repair.yyscanned = 1;
  ps->repair.choice = YYLR_FAIL;
search_repair:
  if (yylr_repair_reads_on(ps)) goto read_ahead;
  yyresult = yylr_find_repair(ps, top);
  /* Read again, so that no register is held across the search. */
  current = YYLR_TOP;
  if (yyresult < 0) goto exhausted;
  if (yyresult) yynerrs++;
  if (yyresult && ps->repair.search->should_report) {
    const yylr_search *search = ps->repair.search;
    yylr_queued *bad;
    const char *const yymsgp = yylr_repair_message(&ps->repair);
#if XY_CUSTOM_ERRORS
    yypcontext_t context;
#endif
    if (!yymsgp) goto exhausted;
#if XY_DIAGNOSTICS || XY_LOCATIONS && XY_CUSTOM_ERRORS
    ps->repair.place = *search->advice.place;
    if (search->advice.is_gap) {
      error_span[0] = ps->repair.place;
      YYLR_SPAN(ps->repair.place, error_span, 0);
    }
#endif
#if XY_TREE
    yylr_plan_rewind(ps);
#endif
    /* The report sees the bad token as the lookahead. */
    bad = yylr_peek(&ps->queue, YY_CAST(size_t, search->candidates[0].kept));
    YYLR_BORROW(bad);
#if XY_CUSTOM_ERRORS
    context = yylr_repair_context(ps, top YYLR_AT(&yylloc));
    yyresult = YYLR_REPORT(&context) == 2 ? 2 : 1;
#elif XY_DIAGNOSTICS
    yylloc = ps->repair.place;
    XY_YYERROR(XY_ERROR_ARGUMENTS yymsgp);
    yylloc = bad->location;
#else
    XY_YYERROR(XY_ERROR_ARGUMENTS yymsgp);
#endif
    YYLR_GIVE_BACK(bad);
    if (yyresult == 2) goto exhausted;
  }
  if (yyresult) {
#if XY_TREE
    const YYPTRDIFF_T depth = YY_CAST(YYPTRDIFF_T, yylr_rewind(ps));
    if (depth) YYLR_FIND_TOPS(depth);
#endif
    YYLR_END_REPLAY();
    YYLR_RECALL(YYLR_NEWEST);
#if XY_STACKS_LOCATIONS
    yylr_edit_queue(ps, *yylsp XY_MORE_ARGUMENTS);
#else
    yylr_edit_queue(ps YYLR_AT(ps->repair.history.count ? YYLR_LAST_SHIFTED(&ps->repair.history)->location : *yylsp)
                        XY_MORE_ARGUMENTS);
#endif
#if XY_TREE
    if (depth) goto make_room;
#endif
    current = YYLR_TOP;
    goto read;
  }
#if XY_FORKS
  action = ps->repair.choice;
#if XY_SPLITS
  if (action == YYLR_RECOGNISED) goto recognised;
#endif
  if (action != YYLR_FAIL) goto chosen;
#endif
  YYLR_DEQUEUE();
  ps->repair.declined = yychar;
  lookahead = YYLR_TOKEN(yychar);
  YYLR_SET_YYTOKEN(lookahead);
  valid_char = lookahead == YYLR_UNDEFINED_TOKEN ? YYLR_UNDEFINED_CODE : yychar;
unrepaired: /* The error takes its usual course. */
  if (yylr_action(current, YY_CAST(unsigned, lookahead)) == YYLR_FAIL) goto yyerrlab;
  goto decide;
#endif
