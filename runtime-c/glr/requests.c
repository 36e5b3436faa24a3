  /* What the driver does for the recogniser. */
#if XY_PREDICATES
  if (action == YYLR_MUST_ASK) {
    yylr_queued *held = yylr_token_at(ps, ps->split.level);
    YYLR_MAKE_BLANK(YYLR_ERROR_TOKEN, yyval);
    YYLR_BORROW(held);
    switch (YYLR_ASKED.move - YYLR_REDUCE) {
      XY_PREDICATE_CASES
      default: break;
    }
    YYLR_GIVE_BACK(held);
    /* A false predicate is YYERROR to Bison, and so ends a recovery. */
    if (!ps->split.is_allowed) yyerrok;
    action = YYLR_MUST_ASK;
    goto resolve;
  }
  if (action == YYLR_ALL_FAILED && ps->split.is_unseen) goto yyerrlab;
#endif
#if XY_MERGES
  if (action == YYLR_MUST_MERGE) goto make_room;
#endif
#if XY_GLR
  if (action == YYLR_AMBIGUOUS) {
#if XY_LOCATIONS && XY_PURE
    yyresult = yylr_locate_ambiguity(ps, error_span);
    YYLR_SPAN(yyloc, error_span, 0);
    if (yyresult == 1) error_span[1] = yyloc;
    if (yyresult) YYLR_SPAN(yyloc, error_span, 2);
    error_span[1] = yylloc, yylloc = yyloc;
#endif
    YYLR_TRACE(yylr_print_ambiguity(ps));
    XY_YYERROR(XY_ERROR_ARGUMENTS YY_("syntax is ambiguous"));
#if XY_LOCATIONS && XY_PURE
    yylloc = error_span[1];
#endif
    goto yyabortlab;
  }
#endif
  if (action == YYLR_ALL_FAILED) {
    if (yychar == YYLR_EMPTY) YYLR_DEQUEUE();
    YYLR_FORGET_TOKEN();
    if (yychar == YYLR_ERROR_CODE) goto classify;
    goto yyerrlab;
  }
