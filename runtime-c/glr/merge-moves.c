  /* While readings are merged, the walk makes every move. The stack has room for one more. */
  while (YYLR_IS_MERGING) {
    YYLR_HIDE_TOKEN();
    action = yylr_next_step(ps);
    if (action < YYLR_REDUCE) {
      YYLR_DEQUEUE();
      YY_SYMBOL_PRINT("Shifting", YYLR_TOKEN(yychar), &yylval, &yylloc);
      goto shift;
    }
    if (action < YYLR_FAIL) {
      if (ps->split.holds_token) {
        const yylr_queued *shown = yylr_token_at(ps, ps->split.nodes.at[ps->split.at].level);
        YYLR_RECALL(shown);
        YYLR_SET_CHAR(shown->code);
      }
      goto reduce;
    }
    if (action == YYLR_MUST_MERGE) {
      const yylr_frame *frame = &ps->split.frames.at[ps->split.frames.count - 1];
      yylr_queued *held = YYLR_KEPT(frame->held);
      YYSTYPE *const yylr_earlier = &held->value;
      switch (ps->split.edges.at[frame->reading].move - YYLR_REDUCE) {
        XY_MERGERS
        default: break;
      }
      held->code = YYLR_NO_TOKEN;
      YYLR_DROP(*yyvsp);
      YYLR_MOVE(*yyvsp, *yylr_earlier);
      YYLR_WITH_LOCATIONS(*yylsp = held->location);
    } else if (action == YYLR_MOVED) {
      YYLR_FIND_TOPS(YY_CAST(YYPTRDIFF_T, ps->split.height));
      goto make_room;
    } else if (action == YYLR_UNDECIDED) {
      ps->split.copies.count = 0;
      yylr_end_merges(ps, YYLR_DEPTH XY_MORE_ARGUMENTS);
      YYLR_LAC_ON_FORGET();
      goto make_room;
    } else {
      action = yylr_replayed(action);
      goto resolved;
    }
  }
