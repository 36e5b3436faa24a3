split_stack: /* `action` is a split that no replay knows. Its token is at the front of the queue. */
  YYDPRINTF((YYLR_STREAM, "Splitting the stack in state %d\n", YYLR_STATE_NUMBER(YYLR_TOP)));
  yylr_start_split(ps, YYLR_DEPTH);
recognise:
  while ((action = yylr_recognise(ps, !recovering)) == YYLR_UNDECIDED) {
    if (ps->split.level + 1 == ps->queue.count) goto read_ahead;
    yylr_take_token(ps);
  }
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
    goto recognise;
  }
#endif
#if XY_REPAIR
  /* The readings are still open, so a bad token does not choose among them. */
  if (action == YYLR_ALL_FAILED && !recovering && ps->split.level < YYLR_MAX_WAITING) {
    ps->repair.yyscanned = ps->split.level + 1;
    ps->repair.choice = YYLR_RECOGNISED;
    goto search_repair;
  }
recognised:
#endif
  if (action == YYLR_RECOGNISED || action == YYLR_ALL_FAILED) {
#if XY_MERGES
    if (ps->split.is_merging) goto make_room;
#endif
    action = yylr_recall_choice(ps, YYLR_TOP, ps->split.nodes.at[1].action);
  }
recalled: /* `action` is the move to make on the front of the queue, or says why there is none. */
  if (action < YYLR_FAIL) goto chosen;
#if XY_PREDICATES
  if (YYLR_FALSE) goto recalled_failure;
recalled_failure:
  YYLR_ABANDON_ACTION();
  YYLR_FORGET_RULE();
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
  if (action != YYLR_FAIL) goto exhausted;
#if XY_PREDICATES
  if (ps->split.is_unseen) goto yyerrlab;
#endif
  if (yychar == YYLR_EMPTY) YYLR_DEQUEUE();
  YYLR_FORGET_TOKEN();
  if (yychar == YYLR_ERROR_CODE) goto classify;
  goto yyerrlab;
#if XY_GLR && !XY_TREE

deferred_error : /* An action has said YYERROR. If it was deferred, then as in Bison the split's tokens are all gone. */
{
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
  YYLR_END_REPLAY();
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
  goto yyerrlab1;
#endif
#if XY_MERGES

merge_on: /* The walk makes every move, and the stack has room for one more. */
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
    goto merge_on;
  }
  if (action == YYLR_MOVED) {
    YYLR_FIND_TOPS(YY_CAST(YYPTRDIFF_T, ps->split.height));
    goto make_room;
  }
  if (action != YYLR_UNDECIDED) goto recalled;
  ps->split.copies.count = 0;
  yylr_end_merges(ps, YYLR_DEPTH XY_MORE_ARGUMENTS);
  YYLR_FORGET_LAC();
  goto make_room;
#endif
