yyerrlab: /* The token does not fit. */
  YYLR_ABANDON_ACTION();
  YYLR_SET_YYTOKEN(YYLR_HELD_TOKEN);
  if (!yyrecovering) {
#if !XY_SIMPLE_ERRORS
    yypcontext_t yycontext = yylr_context(yyps, yytop, YYLR_HELD_TOKEN YYLR_AT(&yylloc));
#if XY_CUSTOM_ERRORS
    ++yynerrs;
    yyresult = YYLR_REPORT(&yycontext);
    if (yyresult == 2) goto yyexhausted;
#else
    char yybuffer[128];
    char *yymsgp = yylr_message(&yycontext, yybuffer, sizeof yybuffer);
    ++yynerrs;
    if (!yymsgp) {
      XY_YYERROR (XY_ERROR_ARGUMENTS YY_("syntax error"));
      goto yyexhausted;
    }
#if XY_CXX
    XY_YYERROR (XY_ERROR_ARGUMENTS yylr_take_message(yymsgp, yybuffer));
#else
    XY_YYERROR (XY_ERROR_ARGUMENTS yymsgp);
    if (yymsgp != yybuffer) YYFREE(yymsgp);
#endif
#endif
#elif XY_LIKE_BYACC
    XY_YYERROR (XY_ERROR_ARGUMENTS "syntax error");
    ++yynerrs;
    YYLR_WITH_LOCATIONS(yyrule_location = yylloc);
#else
    ++yynerrs;
    XY_YYERROR (XY_ERROR_ARGUMENTS YY_("syntax error"));
#endif
  }
#if XY_LIKE_BYACC
yyrecover: /* With no message, the error starts where the last rule or error did. */
  YYLR_WITH_LOCATIONS(yyerror_span[1] = yyrule_location);
#else
  YYLR_WITH_LOCATIONS(yyerror_span[1] = yylloc);
#endif
#if !XY_LIKE_GLR || XY_TREE
  /* The token has failed just after `error` too, so it goes. */
  if (yyrecovering == YYLR_RECOVERY_SHIFTS) {
    if (yychar == 0) goto yyabortlab;
#if XY_TREE
    if (yychar > 0) yytree_discard(&yyps->yytree_built, YYLR_TOKEN(yychar), yylval);
#endif
    if (yychar > 0) YYLR_DISCARD_TOKEN("Error: discarding");
#if XY_LIKE_BYACC
    /* byacc tries the next token in the same state, but accepts only just after a reduction. */
    yycurrent = YYLR_TOP;
    if (yylr_any_action(yycurrent, YYLR_END_TOKEN) >= YYLR_REDUCE) goto yyact;
    yyaction = yylr_action_default[yycurrent];
    if (yyaction != YYLR_FAIL) goto yyreduce;
    YYLR_GET_TOKEN(YYLR_READING);
    if (yychar > 0) goto yyclassify;
    yychar = 0;
    goto yyabortlab;
#endif
  }
#endif
  goto yyerrlab1;

#if XY_LIKE_BYACC
yyerrorlab: /* The rule's symbols stay on the stack. */
  ++yynerrs;
  YYLR_FORGET_RULE();
  goto yyrecover;
#else
yyerrorlab: /* The action that said YYERROR owns its rule's values. */
#if !XY_CXX
#if !XY_LIKE_GLR
  ++yynerrs;
#endif
  YYLR_WITH_LOCATIONS(yyerror_span[1] = yyrule_location);
#endif
#if XY_LIKE_GLR
  yyerrok;
#endif
  YYLR_ABANDON_RULE();
  YY_STACK_PRINT(yyps->yystates, yytop);
#if XY_GLR && !XY_TREE
  if (yyps->yysplit.yylast_top) goto yydeferred_error;
#endif
#endif

yyerrlab1: /* Pops to a state that shifts `error`, and shifts it. */
  YYLR_ABANDON_ACTION();
  YYLR_FORGET_RULE();
  YYLR_END_REPLAY();
#if XY_REPAIR
  yyps->yyrepair.yydeclined = YYLR_EMPTY;
#endif
#if XY_LIKE_GLR && !XY_TREE
  /* Just after `error`, Bison's GLR parser pops nothing. It adds the token to the top symbol, and tries the next. */
  if (yyrecovering == YYLR_RECOVERY_SHIFTS) {
    if (yychar == 0) goto yyabortlab;
    if (yychar > 0) {
#if XY_LOCATIONS
      yyerror_span[0] = yyerror_span[1] = *yylsp;
      yyerror_span[2] = yylloc;
      YYLR_SPAN(*yylsp, yyerror_span, 2);
#endif
      YYLR_DISCARD_TOKEN("Error: discarding");
    }
    YYLR_FORGET_TOKEN();
    YYLR_SET_YYSTATE();
    yycurrent = YYLR_TOP;
    goto yyread;
  }
#endif
  yyrecovering = YYLR_RECOVERY_SHIFTS;
#if XY_REPAIR && XY_TREE
  YYLR_FORGET_SNAPSHOTS(&yyps->yyrepair);
#endif
  {
    YYPTRDIFF_T yydepth = yylr_pop_to_error(yyps->yystates, yytop, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS);
    YYLR_IF_STACKED(if (yydepth < YYLR_DEPTH) yyerror_span[1] = yyps->yylocations[yydepth]);
#if XY_TREE
    yytree_popped = yydepth < YYLR_DEPTH;
#endif
    YYLR_FIND_TOPS(yydepth);
  }
  yyaction = yylr_any_action(YYLR_TOP, YYLR_ERROR_TOKEN);
  if (yyaction >= YYLR_REDUCE || !YYLR_RECOVERS) goto yyabortlab;
  YYLR_TRACE_LAC(yylac_char != YYLR_EMPTY, "error recovery");
  YYLR_FORGET_LAC();
  YYLR_PUSH_STATE(yyaction);
#if XY_TREE
  yyvsp++;
  YYLR_MARK(0) = yytree_recover(&yyps->yytree_built, yytree_popped ? yyvsp : YY_NULLPTR);
#else
  YYLR_PUSH_ERROR();
#endif
#if XY_STACKS_LOCATIONS
  yyerror_span[0] = *yylsp++;
  yyerror_span[2] = yylloc;
  YYLR_SPAN(*yylsp, yyerror_span, 2);
#if XY_LIKE_BYACC
  yyrule_location = yyerror_span[1];
#endif
#elif XY_LOCATIONS
  YY_USE(yyerror_span);
  YY_USE(yyrule_location);
  YY_USE(yyloc);
  yylsp++;
#endif
  YY_SYMBOL_PRINT("Shifting", YYLR_ERROR_TOKEN, yyvsp, yylsp);
  goto yymake_room;

#if XY_SCANNER
yyscanner_failed:
  yyclearin;
  XY_YYERROR (XY_ERROR_ARGUMENTS YYSCAN_FAILURE);
  yyresult = 2;
  goto yyreturnlab;

#endif
yyexhaustedlab:
  YYLR_ABANDON_RULE();
yyexhausted:
  XY_YYERROR (XY_ERROR_ARGUMENTS YYLR_EXHAUSTED);
  yyresult = 2;
  goto yyreturnlab;

yyacceptlab:
#if XY_REWINDS
  if (yyps->yyqueue.yycount) yyscan_rewind(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.yyend);
#endif
#if XY_TREE
  if (!yytree_finish(&yyps->yytree_built, YYSCAN_OWN, 1, YY_NULLPTR)) goto yyexhausted;
#endif
  yyresult = 0;
  goto yyreturnlab;

yyabortlab:
#if XY_TREE
  if (!yytree_finish(&yyps->yytree_built, YYSCAN_OWN, 0, yychar == YYLR_EMPTY ? YY_NULLPTR : &yylval)) {
    if (YYSCAN_FAILURE) goto yyscanner_failed;
    goto yyexhausted;
  }
#endif
  yyresult = 1;
yyreturnlab: /* An action that ends the parse owns the top yylen values. */
  YYLR_ABANDON_ACTION();
#if XY_REWINDS
  yyscan_pin(YYSCAN_OWN, YY_NULLPTR);
#endif
#if XY_MERGES
  YYLR_POP_RULE();
  YYLR_END_REPLAY();
#endif
#if XY_VARIANTS
  /* As in Bison, its value goes last, when `parse` returns. */
  if (yychar != YYLR_EMPTY) YY_SYMBOL_PRINT("Cleanup: discarding lookahead", yychar, &yylval, &yylloc);
#elif XY_CXX
  if (yychar != YYLR_EMPTY) YYLR_DISCARD_TOKEN("Cleanup: discarding lookahead");
#else
  if (yychar != YYLR_EMPTY) YYLR_DISCARD("Cleanup: discarding lookahead", YYLR_TOKEN(yychar), &yylval, &yylloc);
#endif
#if XY_PUSH && XY_HAS_DESTRUCTORS
  /* The parse ended before it took the token, which is the parser's all the same. */
  if (yyhas_pushed && yypushed_val) {
    YYSTYPE yyuntaken = *yypushed_val;
    yylr_destroy(yypushed_char < 0 ? YYLR_END_TOKEN : YYLR_TOKEN(yypushed_char),
                 &yyuntaken YYLR_AT(yypushed_loc ? yypushed_loc : &yylloc) XY_MORE_ARGUMENTS);
  }
#endif
#if XY_QUEUE
  yylr_discard_queue(&yyps->yyqueue XY_MORE_ARGUMENTS);
#endif
#if !XY_LIKE_BYACC
  YYLR_POP_RULE();
#endif
  yylr_discard_stack(yyps->yystates, yytop, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS);
#if !XY_CXX
  yylr_close(yyps);
#endif
#if XY_SEVERAL_STARTS
  *yyerror_count = yynerrs;
#endif
  YY_USE(yynerrs);
#if XY_PUSH
  yylr_open(yyps);
  return yyresult;

yysuspend:
  YYDPRINTF((YYLR_STREAM, "Return for a new token:\n"));
  yyps->yytop = yytop;
  yyps->yyrecovering = yyrecovering;
#if XY_DELETE_DESTROYS
  YYLR_SUSPEND();
#endif
  return YYPUSH_MORE;
#else
  return yyresult;
#endif
