yyerrlab: /* The token does not fit. */
  YYLR_ABANDON_ACTION();
  YYLR_SET_YYTOKEN(YYLR_HELD_TOKEN);
  if (!recovering) {
#if !XY_SIMPLE_ERRORS
    yypcontext_t context = yylr_context(ps, top, YYLR_HELD_TOKEN YYLR_AT(&yylloc));
#if XY_CUSTOM_ERRORS
    ++yynerrs;
    yyresult = YYLR_REPORT(&context);
    if (yyresult == 2) goto exhausted;
#else
    char buffer[128];
    char *yymsgp = yylr_message(&context, buffer, sizeof buffer);
    ++yynerrs;
    if (!yymsgp) {
      XY_YYERROR(XY_ERROR_ARGUMENTS YY_("syntax error"));
      goto exhausted;
    }
#if XY_CXX
    XY_YYERROR(XY_ERROR_ARGUMENTS yylr_take_message(yymsgp, buffer));
#else
    XY_YYERROR(XY_ERROR_ARGUMENTS yymsgp);
    if (yymsgp != buffer) YYFREE(yymsgp);
#endif
#endif
#elif XY_LIKE_BYACC
    XY_YYERROR(XY_ERROR_ARGUMENTS "syntax error");
    ++yynerrs;
    YYLR_WITH_LOCATIONS(rule_location = yylloc);
#else
    ++yynerrs;
    XY_YYERROR(XY_ERROR_ARGUMENTS YY_("syntax error"));
#endif
  }
#if XY_LIKE_BYACC
recover: /* With no message, the error starts where the last rule or error did. */
  YYLR_WITH_LOCATIONS(error_span[1] = rule_location);
#else
  YYLR_WITH_LOCATIONS(error_span[1] = yylloc);
#endif
#if !XY_LIKE_GLR || XY_TREE
  /* The token has failed just after `error` too, so it goes. */
  if (recovering == YYLR_RECOVERY_SHIFTS) {
    if (yychar == 0) goto yyabortlab;
#if XY_TREE
    if (yychar > 0) yytree_discard(&ps->yytree_built, YYLR_TOKEN(yychar), yylval);
#endif
    if (yychar > 0) YYLR_DISCARD_TOKEN("Error: discarding");
#if XY_LIKE_BYACC
    /* byacc tries the next token in the same state, but accepts only just after a reduction. */
    current = YYLR_TOP;
    if (yylr_any_action(current, YYLR_END_TOKEN) >= YYLR_REDUCE) goto act;
    action = yylr_action_default[current];
    if (action != YYLR_FAIL) goto reduce;
    YYLR_GET_TOKEN(YYLR_READING);
    if (yychar > 0) goto classify;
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
  goto recover;
#else
yyerrorlab: /* The action that said YYERROR owns its rule's values. */
#if !XY_CXX
#if !XY_LIKE_GLR
  ++yynerrs;
#endif
  YYLR_WITH_LOCATIONS(error_span[1] = rule_location);
#endif
#if XY_LIKE_GLR
  yyerrok;
#endif
  YYLR_ABANDON_RULE();
  YY_STACK_PRINT(ps->states, top);
#if XY_GLR && !XY_TREE
#include "glr/deferred-error.c"
#endif
#endif

yyerrlab1: /* Pops to a state that shifts `error`, and shifts it. */
  YYLR_ABANDON_ACTION();
  YYLR_FORGET_RULE();
  YYLR_END_REPLAY();
  YYLR_ALLOW_REPAIR();
#if XY_LIKE_GLR && !XY_TREE
  /* Just after `error`, Bison's GLR parser pops nothing. It adds the token to the top symbol, and tries the next. */
  if (recovering == YYLR_RECOVERY_SHIFTS) {
    if (yychar == 0) goto yyabortlab;
    if (yychar > 0) {
#if XY_LOCATIONS
      error_span[0] = error_span[1] = *yylsp;
      error_span[2] = yylloc;
      YYLR_SPAN(*yylsp, error_span, 2);
#endif
      YYLR_DISCARD_TOKEN("Error: discarding");
    }
    YYLR_FORGET_TOKEN();
    YYLR_SET_YYSTATE();
    current = YYLR_TOP;
    goto read;
  }
#endif
  recovering = YYLR_RECOVERY_SHIFTS;
#if XY_REPAIR && XY_TREE
  YYLR_FORGET_SNAPSHOTS(&ps->repair);
#endif
  {
    YYPTRDIFF_T depth = yylr_pop_to_error(ps->states, top, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS);
    YYLR_IF_STACKED(if (depth < YYLR_DEPTH) error_span[1] = ps->locations[depth]);
#if XY_TREE
    yytree_popped = depth < YYLR_DEPTH;
#endif
    YYLR_FIND_TOPS(depth);
  }
  action = yylr_any_action(YYLR_TOP, YYLR_ERROR_TOKEN);
  if (action >= YYLR_REDUCE || !YYLR_RECOVERS) goto yyabortlab;
  YYLR_TRACE_LAC(lac_char != YYLR_EMPTY, "error recovery");
  YYLR_FORGET_LAC();
  YYLR_PUSH_STATE(action);
#if XY_TREE
  yyvsp++;
  YYLR_MARK(0) = yytree_recover(&ps->yytree_built, yytree_popped ? yyvsp : YY_NULLPTR);
#else
  YYLR_PUSH_ERROR();
#endif
#if XY_STACKS_LOCATIONS
  error_span[0] = *yylsp++;
  error_span[2] = yylloc;
  YYLR_SPAN(*yylsp, error_span, 2);
#if XY_LIKE_BYACC
  rule_location = error_span[1];
#endif
#elif XY_LOCATIONS
  YY_USE(error_span);
  YY_USE(rule_location);
  YY_USE(yyloc);
  yylsp++;
#endif
  YY_SYMBOL_PRINT("Shifting", YYLR_ERROR_TOKEN, yyvsp, yylsp);
  goto make_room;

#if XY_SCANNER
yyscanner_failed:
  yyclearin;
  XY_YYERROR(XY_ERROR_ARGUMENTS YYSCAN_FAILURE);
  yyresult = 2;
  goto yyreturnlab;

#endif
yyexhaustedlab:
  YYLR_ABANDON_RULE();
exhausted:
  XY_YYERROR(XY_ERROR_ARGUMENTS YYLR_EXHAUSTED);
  yyresult = 2;
  goto yyreturnlab;

yyacceptlab:
#if XY_REWINDS
  if (ps->queue.count) yyscan_rewind(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.end);
#endif
#if XY_TREE
  if (!yytree_finish(&ps->yytree_built, YYSCAN_OWN, 1, YY_NULLPTR)) goto exhausted;
#endif
  yyresult = 0;
  goto yyreturnlab;

yyabortlab:
#if XY_TREE
  if (!yytree_finish(&ps->yytree_built, YYSCAN_OWN, 0, yychar == YYLR_EMPTY ? YY_NULLPTR : &yylval)) {
    if (YYSCAN_FAILURE) goto yyscanner_failed;
    goto exhausted;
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
  if (has_pushed && yypushed_val) {
    YYSTYPE untaken = *yypushed_val;
    yylr_destroy(yypushed_char < 0 ? YYLR_END_TOKEN : YYLR_TOKEN(yypushed_char),
                 &untaken YYLR_AT(yypushed_loc ? yypushed_loc : &yylloc) XY_MORE_ARGUMENTS);
  }
#endif
#if XY_QUEUE
  yylr_discard_queue(&ps->queue XY_MORE_ARGUMENTS);
#endif
#if !XY_LIKE_BYACC
  YYLR_POP_RULE();
#endif
  yylr_discard_stack(ps->states, top, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS);
#if !XY_CXX
  yylr_close(ps);
#endif
#if XY_SEVERAL_STARTS
  *error_count = yynerrs;
#endif
  YY_USE(yynerrs);
#if XY_PUSH
  yylr_open(ps);
  return yyresult;

suspend:
  YYDPRINTF((YYLR_STREAM, "Return for a new token:\n"));
  ps->top = top;
  ps->recovering = recovering;
#if XY_DELETE_DESTROYS
  YYLR_SUSPEND();
#endif
  return YYPUSH_MORE;
#else
  return yyresult;
#endif
