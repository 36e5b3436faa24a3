  /* An action has said YYERROR. If it was deferred, then as in Bison the split's tokens are all gone. */
  if (ps->split.last_top) {
    const int fails = ps->split.last_move == YYLR_FAIL;
    const unsigned count = ps->split.level + !fails;
    unsigned shifted = YY_CAST(unsigned, ps->queue.front - ps->split.front);
    YYPTRDIFF_T depth;
#if XY_MERGES
    if (YYLR_IS_MERGING) YYLR_HIDE_TOKEN();
#endif
    shifted -= yychar != YYLR_EMPTY;
    if (!fails && shifted >= count) goto yyerrlab1;
    depth = yylr_finished_depth(ps, YYLR_DEPTH, shifted);
    YYLR_SPLIT_ON_INTERRUPTION();
    while (YYLR_DEPTH > depth) {
      YYLR_WITH_LOCATIONS(error_span[1] = *yylsp);
      YYLR_DISCARD_TOP("Error: popping");
    }
    /* The token that no reading took stays, and so does the end of the input. */
    for (; shifted <= ps->split.level; shifted++) {
      if (yychar == YYLR_EMPTY) YYLR_DEQUEUE();
      if (shifted < count && yychar > 0) YYLR_DISCARD_TOKEN("Error: discarding");
    }
  }
