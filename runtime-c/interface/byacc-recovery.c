  /* Where byacc's recovery differs. With no message, an error starts where the last rule or error did. */
recover:
  YYLR_WITH_LOCATIONS(error_span[1] = rule_location);
  if (recovering != YYLR_RECOVERY_SHIFTS) goto yyerrlab1;
  if (yychar == 0) goto yyabortlab;
  if (yychar > 0) YYLR_DISCARD_TOKEN("Error: discarding");
  /* It tries the next token in the same state, but accepts only just after a reduction. */
  current = YYLR_TOP;
  if (yylr_any_action(current, YYLR_END_TOKEN) >= YYLR_REDUCE) goto act;
  action = yylr_action_default[current];
  if (action != YYLR_FAIL) goto reduce;
  YYLR_GET_TOKEN(YYLR_READING);
  if (yychar > 0) goto classify;
  yychar = 0;
  goto yyabortlab;

yyerrorlab: /* The rule's symbols stay on the stack. */
  ++yynerrs;
  YYLR_FORGET_RULE();
  goto recover;
