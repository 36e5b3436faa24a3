  /* What the driver does for a repair: it tells the user's code, and goes on with the edited queue. */
#if XY_TREE
  if (action == YYLR_MUST_REPARSE) {
    if (!yylr_start_reparse(ps)) goto exhausted;
    YYLR_FIND_TOPS(1);
    goto make_room;
  }
#endif
  if (action == YYLR_UNREPAIRED) {
    YYLR_DEQUEUE();
    goto classify;
  }
  if (action == YYLR_REPAIRED) {
    const yylr_search *search = ps->repair.search;
    YYPTRDIFF_T depth = 0;
    yynerrs++;
    if (search->should_report) {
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
      yyresult = YYLR_REPORT(&context);
#elif XY_DIAGNOSTICS
      yylloc = ps->repair.place;
      XY_YYERROR(XY_ERROR_ARGUMENTS yymsgp);
      yylloc = bad->location;
#else
      XY_YYERROR(XY_ERROR_ARGUMENTS yymsgp);
#endif
      YYLR_GIVE_BACK(bad);
#if XY_CUSTOM_ERRORS
      if (yyresult == 2) goto exhausted;
#endif
    }
#if XY_TREE
    depth = YY_CAST(YYPTRDIFF_T, yylr_rewind(ps));
    if (depth) YYLR_FIND_TOPS(depth);
#endif
    YYLR_SPLIT_ON_INTERRUPTION();
    YYLR_RECALL(YYLR_NEWEST);
#if XY_STACKS_LOCATIONS
    yylr_edit_queue(ps, *yylsp XY_MORE_ARGUMENTS);
#else
    yylr_edit_queue(ps YYLR_AT(ps->repair.history.count ? YYLR_LAST_SHIFTED(&ps->repair.history)->location : *yylsp)
                        XY_MORE_ARGUMENTS);
#endif
    if (depth) goto make_room;
    current = YYLR_TOP;
    goto read;
  }
