yyreport:
  if (!yyerrstatus) {
#if YYLR_VERBOSE
    yypcontext_t yycontext;
#if !XY_CUSTOM_ERRORS
    char yybuffer[128], *yymessage;
#endif
    yycontext.yyps = yyps;
    yycontext.yyssp = yyssp;
    yycontext.yytoken = (yysymbol_kind_t)(yychar == YYLR_EMPTY ? YYLR_EMPTY : YYLR_TOKEN(yychar));
#if XY_LOCATIONS
    yycontext.yylocation = &yylloc;
#endif
#if XY_REPAIR
    yycontext.yyedit_count = 0;
#endif
    yynerrs++;
#if XY_CUSTOM_ERRORS
    if (yyreport_syntax_error(&yycontext XY_MORE_ARGUMENTS) == 2) goto yyexhausted;
#else
    yymessage = yylr_message(&yycontext, yybuffer, sizeof yybuffer);
    if (!yymessage) {
      yyerror(XY_ERROR_ARGUMENTS YY_("syntax error"));
      goto yyexhausted;
    }
    yyerror(XY_ERROR_ARGUMENTS yymessage);
    if (yymessage != yybuffer) YYFREE(yymessage);
#endif
#else
    yynerrs++;
    yyerror(XY_ERROR_ARGUMENTS YY_("syntax error"));
#endif
  }
#if XY_LOCATIONS
  yyerror_span[1] = yylloc;
#endif
  /* The token has failed just after `error` too, so it goes. */
  if (yyerrstatus == 3) {
    if (yychar == 0) goto yyabort;
    if (yychar > 0) {
      YYLR_DISCARD("Error: discarding", YYLR_TOKEN(yychar), &yylval, &yylloc);
      yychar = YYLR_EMPTY;
    }
  }
  goto yyrecover;

yyerrorlab: /* The action that said YYERROR owns its rule's values. */
  yynerrs++;
#if XY_LOCATIONS
  yyerror_span[1] = yyrule_location;
#endif
  YYLR_POP(yylen);
  YYLR_TRACE(yylr_print_stack(yyps->yystates, yyssp));

yyrecover: /* Pops to a state that shifts `error`, and shifts it. */
  yyerrstatus = 3;
#if XY_REPAIR
  yyps->yyrepair.yydeclined = YYLR_EMPTY;
#endif
  while (!YYLR_RECOVERS || (yyaction = yylr_any_action(*yyssp, YYLR_ERROR_TOKEN)) >= YYLR_REDUCE) {
    if (yyssp == yyps->yystates) goto yyabort;
#if XY_LOCATIONS
    yyerror_span[1] = *yylsp;
#endif
    YYLR_DISCARD("Error: popping", yylr_symbol_of[*yyssp], yyvsp, yylsp);
    YYLR_POP(1);
    YYLR_TRACE(yylr_print_stack(yyps->yystates, yyssp));
  }
#if XY_LAC
  if (yychecked != YYLR_EMPTY) YYDPRINTF((stderr, "LAC: initial context discarded due to error recovery\n"));
#endif
#if XY_LAC
  yychecked = YYLR_EMPTY;
#endif
  *++yyssp = (yy_state_t)yyaction;
  *++yyvsp = yylval;
#if XY_LOCATIONS
  yyerror_span[0] = *yylsp++;
  yyerror_span[2] = yylloc;
  YYLLOC_DEFAULT(*yylsp, yyerror_span, 2);
#endif
  YYLR_SHOW("Shifting", YYLR_ERROR_TOKEN, yyvsp, yylsp);
  goto yymake_room;
