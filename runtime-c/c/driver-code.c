/* The states that are not code, on the common path. The switch over actions leads back. */
yytake_any:
  YYLR_TAKE_TOKEN();
  YYLR_READ();
  goto yylook_up;

yyenter_any: /* A goto has put yystate on the stack. */
  if (yystate >= YYLR_UNREAD) goto yyenter;
yyneed_any:
  YYLR_NEED_TOKEN();
yylook_up:
  yyaction = yylr_action(yystate, (size_t)YYLR_TOKEN(yychar));
#if XY_LOCATIONS || XY_LAC || XY_REPAIR
  if (yyaction >= YYLR_REDUCE) {
    if (YYLR_RARE(yyaction >= YYLR_FAIL)) goto yydecide_slowly;
#if XY_LAC || XY_REPAIR
    YYLR_CHECK_TOKEN(yylr_rule_length[yyaction - YYLR_REDUCE], yylr_rule_lhs[yyaction - YYLR_REDUCE]);
#endif
    goto yyreduce;
  }
#endif
  goto yydispatch;

XY_STATES

yyread_slowly:
  yystate = *yyssp;
  goto yyread;

yydecide_slowly:
  yystate = *yyssp;
  goto yyclassify;
