yyerrlab: /* The token does not fit. */
  YYLR_REPAIR_ON_ERROR();
  YYSCAN_LINES_ON_DEMAND(yylloc);
  YYLR_ABANDON_ACTION();
  YYLR_SET_YYTOKEN(YYLR_HELD_TOKEN);
  if (!recovering) YYLR_REPORT_ERROR();
#if XY_LIKE_BYACC
#include "interface/byacc-recovery.c"
#else
  YYLR_WITH_LOCATIONS(error_span[1] = yylloc);
#if !XY_LIKE_GLR || XY_TREE
  /* The token has failed just after `error` too, so it goes. */
  if (recovering == YYLR_RECOVERY_SHIFTS) {
    if (yychar == 0) goto yyabortlab;
    YYLR_TREE_ON_DISCARD();
    if (yychar > 0) YYLR_DISCARD_TOKEN("Error: discarding");
  }
#endif
  goto yyerrlab1;

yyerrorlab: /* The action that said YYERROR owns its rule's values. */
#if XY_LIKE_GLR
  yyerrok;
#elif !XY_CXX
  ++yynerrs;
#endif
  YYLR_LOCATIONS_ON_YYERROR();
  YYLR_ABANDON_RULE();
  YY_STACK_PRINT(ps->states, top);
#if XY_GLR && !XY_TREE
#include "glr/deferred-error.c"
#endif
#endif

yyerrlab1: /* Pops to a state that shifts `error`, and shifts it. */
  YYLR_ABANDON_ACTION();
  YYLR_FORGET_RULE();
  YYLR_SPLIT_ON_INTERRUPTION();
  YYLR_REPAIR_ON_RECOVERY();
#if XY_LIKE_GLR && !XY_TREE
  /* Just after `error`, Bison's GLR parser pops nothing. It adds the token to the top symbol, and tries the next. */
  if (recovering == YYLR_RECOVERY_SHIFTS) {
    if (yychar == 0) goto yyabortlab;
    if (yychar > 0) {
      YYLR_WITH_LOCATIONS(error_span[0] = error_span[1] = *yylsp; error_span[2] = yylloc);
      YYLR_WITH_LOCATIONS(YYLR_SPAN(*yylsp, error_span, 2));
      YYLR_DISCARD_TOKEN("Error: discarding");
    }
    YYLR_FORGET_TOKEN();
    YYLR_SET_YYSTATE();
    current = YYLR_TOP;
    goto read;
  }
#endif
  recovering = YYLR_RECOVERY_SHIFTS;
  {
    YYPTRDIFF_T depth = yylr_pop_to_error(ps->states, top, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS);
    YYLR_IF_STACKED(if (depth < YYLR_DEPTH) error_span[1] = ps->locations[depth]);
    YYLR_TREE_ON_POP(depth);
    YYLR_FIND_TOPS(depth);
  }
  action = yylr_any_action(YYLR_TOP, YYLR_ERROR_TOKEN);
  if (action >= YYLR_REDUCE || !YYLR_RECOVERS) goto yyabortlab;
  YYLR_LAC_ON_RECOVERY();
  YYLR_LAC_ON_FORGET();
  YYLR_PUSH_STATE(action);
  YYLR_PUSH_ERROR();
  YYLR_TREE_ON_RECOVERY();
  YYLR_LOCATIONS_ON_RECOVERY();
#if XY_LIKE_BYACC
  YYLR_WITH_LOCATIONS(rule_location = error_span[1]);
#endif
  YY_SYMBOL_PRINT("Shifting", YYLR_ERROR_TOKEN, yyvsp, yylsp);
  goto make_room;

#if XY_SCANNER
yyscanner_failed:
  YYSCAN_LINES_ON_DEMAND(yylloc);
  yyclearin;
  XY_YYERROR(XY_ERROR_ARGUMENTS YYSCAN_FAILURE);
  yyresult = 2;
  goto yyreturnlab;

#endif
yyexhaustedlab:
  YYLR_ABANDON_RULE();
exhausted:
  YYSCAN_LINES_ON_DEMAND(yylloc);
  XY_YYERROR(XY_ERROR_ARGUMENTS YYLR_EXHAUSTED);
  yyresult = 2;
  goto yyreturnlab;

yyacceptlab:
  YYLR_REWIND_ON_ACCEPT();
  YYLR_TREE_ON_ACCEPT();
  yyresult = 0;
  goto yyreturnlab;

yyabortlab:
  YYLR_TREE_ON_ABORT();
  yyresult = 1;
yyreturnlab: /* An action that ends the parse owns the top yylen values. */
  YYLR_ABANDON_ACTION();
  YYLR_REWIND_ON_RETURN();
  YYLR_MERGE_ON_RETURN();
#if XY_VARIANTS
  /* As in Bison, its value goes last, when `parse` returns. */
  if (yychar != YYLR_EMPTY) YY_SYMBOL_PRINT("Cleanup: discarding lookahead", yychar, &yylval, &yylloc);
#elif XY_CXX
  if (yychar != YYLR_EMPTY) YYLR_DISCARD_TOKEN("Cleanup: discarding lookahead");
#else
  if (yychar != YYLR_EMPTY) YYLR_DISCARD("Cleanup: discarding lookahead", YYLR_TOKEN(yychar), &yylval, &yylloc);
#endif
  YYLR_PUSH_ON_RETURN();
  YYLR_QUEUE_ON_RETURN();
#if !XY_LIKE_BYACC
  YYLR_POP_RULE();
#endif
  yylr_discard_stack(ps->states, top, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS);
  YY_USE(yynerrs);
