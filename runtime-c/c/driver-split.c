yysplit_stack: /* yyaction is a split that no replay knows. Its token is at the front of the queue. */
  YYDPRINTF((YYLR_STREAM, "Splitting the stack in state %d\n", YYLR_STATE_NUMBER(YYLR_TOP)));
  yylr_start_split(yyps, YYLR_DEPTH);
yyrecognise:
  while ((yyaction = yylr_recognise(yyps, !yyrecovering)) == YYLR_UNDECIDED) {
    if (yyps->yysplit.yylevel + 1 == yyps->yyqueue.yycount) goto yyread_ahead;
    yylr_take_token(yyps);
  }
#if XY_PREDICATES
  if (yyaction == YYLR_MUST_ASK) {
    yylr_queued *yyheld = yylr_token_at(yyps, yyps->yysplit.yylevel);
    YYLR_MAKE_BLANK(YYLR_ERROR_TOKEN, yyval);
    YYLR_BORROW(yyheld);
    switch (YYLR_ASKED.yymove - YYLR_REDUCE) {
      XY_PREDICATE_CASES
      default: break;
    }
    YYLR_GIVE_BACK(yyheld);
    /* A false predicate is YYERROR to Bison, and so ends a recovery. */
    if (!yyps->yysplit.yyis_allowed) yyerrok;
    goto yyrecognise;
  }
#endif
#if XY_REPAIR
  /* The readings are still open, so a bad token does not choose among them. */
  if (yyaction == YYLR_ALL_FAILED && !yyrecovering && yyps->yysplit.yylevel < YYLR_MAX_WAITING) {
    yyps->yyrepair.yyscanned = yyps->yysplit.yylevel + 1;
    yyps->yyrepair.yychoice = YYLR_RECOGNISED;
    goto yysearch_repair;
  }
yyrecognised:
#endif
  if (yyaction == YYLR_RECOGNISED || yyaction == YYLR_ALL_FAILED) {
#if XY_MERGES
    if (yyps->yysplit.yyis_merging) goto yymake_room;
#endif
    yyaction = yylr_recall_choice(yyps, YYLR_TOP, yyps->yysplit.yynodes.yyat[1].yyaction);
  }
yyrecalled: /* yyaction is the move to make on the front of the queue, or says why there is none. */
  if (yyaction < YYLR_FAIL) goto yychosen;
#if XY_PREDICATES
  if (YYLR_FALSE) goto yyrecalled_failure;
yyrecalled_failure:
  YYLR_ABANDON_ACTION();
  YYLR_FORGET_RULE();
#endif
#if XY_GLR
  if (yyaction == YYLR_AMBIGUOUS) {
#if XY_LOCATIONS && XY_PURE
    yyresult = yylr_locate_ambiguity(yyps, yyerror_span);
    YYLR_SPAN(yyloc, yyerror_span, 0);
    if (yyresult == 1) yyerror_span[1] = yyloc;
    if (yyresult) YYLR_SPAN(yyloc, yyerror_span, 2);
    yyerror_span[1] = yylloc, yylloc = yyloc;
#endif
    YYLR_TRACE(yylr_print_ambiguity(yyps));
    XY_YYERROR (XY_ERROR_ARGUMENTS YY_("syntax is ambiguous"));
#if XY_LOCATIONS && XY_PURE
    yylloc = yyerror_span[1];
#endif
    goto yyabortlab;
  }
#endif
  if (yyaction != YYLR_FAIL) goto yyexhausted;
#if XY_PREDICATES
  if (yyps->yysplit.yyis_unseen) goto yyerrlab;
#endif
  if (yychar == YYLR_EMPTY) YYLR_DEQUEUE();
  YYLR_FORGET_TOKEN();
  if (yychar == YYLR_ERROR_CODE) goto yyclassify;
  goto yyerrlab;
#if XY_GLR && !XY_TREE

yydeferred_error: /* An action has said YYERROR. If it was deferred, then as in Bison the split's tokens are all gone. */
  {
    const int yyfails = yyps->yysplit.yylast_move == YYLR_FAIL;
    const unsigned yycount = yyps->yysplit.yylevel + !yyfails;
    unsigned yyshifted = YY_CAST(unsigned, yyps->yyqueue.yyfront - yyps->yysplit.yyfront);
    YYPTRDIFF_T yydepth;
#if XY_MERGES
    if (YYLR_IS_MERGING) YYLR_HIDE_TOKEN();
#endif
    yyshifted -= yychar != YYLR_EMPTY;
    if (!yyfails && yyshifted >= yycount) goto yyerrlab1;
    yydepth = yylr_finished_depth(yyps, YYLR_DEPTH, yyshifted);
    YYLR_END_REPLAY();
    while (YYLR_DEPTH > yydepth) {
      YYLR_WITH_LOCATIONS(yyerror_span[1] = *yylsp);
      YYLR_DISCARD_TOP("Error: popping");
    }
    /* The token that no reading took stays, and so does the end of the input. */
    for (; yyshifted <= yyps->yysplit.yylevel; yyshifted++) {
      if (yychar == YYLR_EMPTY) YYLR_DEQUEUE();
      if (yyshifted < yycount && yychar > 0) YYLR_DISCARD_TOKEN("Error: discarding");
    }
  }
  goto yyerrlab1;
#endif
#if XY_MERGES

yymerge_on: /* The walk makes every move, and the stack has room for one more. */
  YYLR_HIDE_TOKEN();
  yyaction = yylr_next_step(yyps);
  if (yyaction < YYLR_REDUCE) {
    YYLR_DEQUEUE();
    YY_SYMBOL_PRINT("Shifting", YYLR_TOKEN(yychar), &yylval, &yylloc);
    goto yyshift;
  }
  if (yyaction < YYLR_FAIL) {
    if (yyps->yysplit.yyholds_token) {
      const yylr_queued *yyshown = yylr_token_at(yyps, yyps->yysplit.yynodes.yyat[yyps->yysplit.yyat].yylevel);
      YYLR_RECALL(yyshown);
      YYLR_SET_CHAR(yyshown->yycode);
    }
    goto yyreduce;
  }
  if (yyaction == YYLR_MUST_MERGE) {
    const yylr_frame *yyframe = &yyps->yysplit.yyframes.yyat[yyps->yysplit.yyframes.yycount - 1];
    yylr_queued *yyheld = YYLR_KEPT(yyframe->yyheld);
    YYSTYPE *const yylr_earlier = &yyheld->yyvalue;
    switch (yyps->yysplit.yyedges.yyat[yyframe->yyreading].yymove - YYLR_REDUCE) {
      XY_MERGERS
      default: break;
    }
    yyheld->yycode = YYLR_NO_TOKEN;
    YYLR_DROP(*yyvsp);
    YYLR_MOVE(*yyvsp, *yylr_earlier);
    YYLR_WITH_LOCATIONS(*yylsp = yyheld->yylocation);
    goto yymerge_on;
  }
  if (yyaction == YYLR_MOVED) {
    YYLR_FIND_TOPS(YY_CAST(YYPTRDIFF_T, yyps->yysplit.yyheight));
    goto yymake_room;
  }
  if (yyaction != YYLR_UNDECIDED) goto yyrecalled;
  yyps->yysplit.yycopies.yycount = 0;
  yylr_end_merges(yyps, YYLR_DEPTH XY_MORE_ARGUMENTS);
  YYLR_FORGET_LAC();
  goto yymake_room;
#endif
