#if XY_FORKS
  if (yyaction > YYLR_FAIL) {
    /* The token waits in the queue with those that are read after it. */
    YYLR_ENQUEUE(1);
#if XY_SPLITS
    if (yyps->yysplit.yyend) {
      unsigned yychoice = yylr_recall_choice(yyps, YYLR_TOP, yyaction);
      if (yychoice != YYLR_UNDECIDED) {
        yyaction = yychoice;
        goto yyrecalled;
      }
    }
#endif
#if XY_SPLITS && XY_LOOKS
    if (YYLR_IS_SPLIT(yyaction)) goto yysplit_stack;
#elif XY_SPLITS
    goto yysplit_stack;
#endif
#if XY_LOOKS
    yylr_start_scan(yyps, yyaction);
    goto yyscan_on;
#endif
  }
#endif
#if XY_REPAIR
  goto yyrepair;
#else
  goto yyerrlab;
#endif

yyread_ahead: /* Adds a token to the queue. The scanner finds yylval and yylloc as it left them. */
  if (!yylr_reserve(&yyps->yyqueue, 1)) goto yyexhausted;
  YYLR_RECALL(YYLR_NEWEST);
  YYLR_GET_TOKEN(YYLR_READING_AHEAD);
  YYLR_CHECK_SCANNER();
#if XY_CXX
  if (yychar == YYLR_NOTHING_READ) YYLR_SET_CHAR(YYLR_ERROR_CODE);
#endif
  YYLR_ENQUEUE(0);
#if XY_FORKS
#if XY_REPAIR
  if (yyps->yyrepair.yyreading) goto yysearch_repair;
#endif
#if XY_SPLITS
#if XY_LOOKS
  if (!yyps->yysplit.yyis_running) goto yyscan_on;
#endif
  yylr_take_token(yyps);
  goto yyrecognise;

#include "driver-split.c"
#endif
#if XY_LOOKS

yyscan_on:
  yyaction = yylr_choose(yyps);
  if (yyaction == YYLR_UNDECIDED) goto yyread_ahead;
  if (yyaction == YYLR_OUT_OF_ROOM) goto yyexhausted;
#if XY_REPAIR
  if (!yylr_scan_fits(yyps, yytop) && !yyrecovering) {
    yyps->yyrepair.yychoice = yyaction;
    goto yysearch_repair;
  }
#endif
#endif
#if XY_REPAIR || XY_SPLITS
yychosen:
#endif
  YYLR_DEQUEUE();
  yyvalid_char = yychar;
  yylookahead = YYLR_TOKEN(yyvalid_char);
  YYLR_SET_YYTOKEN(yylookahead);
  YY_USE(yylookahead);
#if XY_REPAIR
  yyps->yyrepair.yychosen_code = yychar;
  yyps->yyrepair.yychosen_count = yyps->yyrepair.yytrail.yycount;
#endif
  YYLR_WITH_LAC(yylac_char = yyvalid_char);
  goto yyperform;
#else
  goto yysearch_repair;
#endif
#if XY_REPAIR

yyrepair: /* yychar does not fit, and no reduction has been made on it. */
  if (yyrecovering || yychar == yyps->yyrepair.yydeclined) goto yyunrepaired;
  YYLR_ENQUEUE(1);
  yyps->yyrepair.yyscanned = 1;
  yyps->yyrepair.yychoice = YYLR_FAIL;
yysearch_repair:
  if (yylr_repair_reads_on(yyps)) goto yyread_ahead;
  yyresult = yylr_find_repair(yyps, yytop);
  /* Read again, so that no register is held across the search. */
  yycurrent = YYLR_TOP;
  if (yyresult < 0) goto yyexhausted;
  if (yyresult) yynerrs++;
  if (yyresult && yyps->yyrepair.yysearch->yyis_news) {
    const yylr_search *yysearch = yyps->yyrepair.yysearch;
    yylr_queued *yybad;
    const char *const yymsgp = yylr_repair_message(&yyps->yyrepair);
#if XY_CUSTOM_ERRORS
    yypcontext_t yycontext;
#endif
    if (!yymsgp) goto yyexhausted;
#if XY_DIAGNOSTICS || XY_LOCATIONS && XY_CUSTOM_ERRORS
    yyps->yyrepair.yyplace = *yysearch->yyadvice.yyplace;
    if (yysearch->yyadvice.yyis_gap) {
      yyerror_span[0] = yyps->yyrepair.yyplace;
      YYLR_SPAN(yyps->yyrepair.yyplace, yyerror_span, 0);
    }
#endif
#if XY_TREE
    yylr_plan_rewind(yyps);
#endif
    /* The report sees the bad token as the lookahead. */
    yybad = yylr_peek(&yyps->yyqueue, YY_CAST(size_t, yysearch->yycandidates[0].yykept));
    YYLR_BORROW(yybad);
#if XY_CUSTOM_ERRORS
    yycontext = yylr_repair_context(yyps, yytop YYLR_AT(&yylloc));
    yyresult = YYLR_REPORT(&yycontext) == 2 ? 2 : 1;
#elif XY_DIAGNOSTICS
    yylloc = yyps->yyrepair.yyplace;
    XY_YYERROR (XY_ERROR_ARGUMENTS yymsgp);
    yylloc = yybad->yylocation;
#else
    XY_YYERROR (XY_ERROR_ARGUMENTS yymsgp);
#endif
    YYLR_GIVE_BACK(yybad);
    if (yyresult == 2) goto yyexhausted;
  }
  if (yyresult) {
#if XY_TREE
    const YYPTRDIFF_T yydepth = YY_CAST(YYPTRDIFF_T, yylr_rewind(yyps));
    if (yydepth) YYLR_FIND_TOPS(yydepth);
#endif
    YYLR_END_REPLAY();
    YYLR_RECALL(YYLR_NEWEST);
#if XY_STACKS_LOCATIONS
    yylr_edit_queue(yyps, *yylsp XY_MORE_ARGUMENTS);
#else
    yylr_edit_queue(yyps YYLR_AT(yyps->yyrepair.yytrail.yycount ? YYLR_LAST_FOOTPRINT(&yyps->yyrepair.yytrail)->yylocation : *yylsp)
                    XY_MORE_ARGUMENTS);
#endif
#if XY_TREE
    if (yydepth) goto yymake_room;
#endif
    yycurrent = YYLR_TOP;
    goto yyread;
  }
#if XY_FORKS
  yyaction = yyps->yyrepair.yychoice;
#if XY_SPLITS
  if (yyaction == YYLR_RECOGNISED) goto yyrecognised;
#endif
  if (yyaction != YYLR_FAIL) goto yychosen;
#endif
  YYLR_DEQUEUE();
  yyps->yyrepair.yydeclined = yychar;
  yylookahead = YYLR_TOKEN(yychar);
  YYLR_SET_YYTOKEN(yylookahead);
  yyvalid_char = yylookahead == YYLR_UNDEFINED_TOKEN ? YYLR_UNDEFINED_CODE : yychar;
yyunrepaired: /* The error takes its usual course. */
  if (yylr_action(yycurrent, YY_CAST(unsigned, yylookahead)) == YYLR_FAIL) goto yyerrlab;
  goto yydecide;
#endif
