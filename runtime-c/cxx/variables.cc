  yylr_parser *const yyps = YY_CAST(yylr_parser *, yylr_running);
  symbol_type &yyla = yyps->yyla;
  yylr_result &yylhs = yyps->yylhs;
  YYLR_MAYBE_UNUSED const yylr_stack_view yystack_ = {yyps};
  symbol_kind_type &yychar = yyla.kind_;
  YYSTYPE &yylval = yyla.value;
  YYSTYPE &yyval = yylhs.value;
  YYSTYPE *&yyvsp = yyps->yyvsp;
  int &yynerrs = yyps->yynerrs;
#if XY_LOCATIONS
  /* As in Bison, an error that the scanner finds starts where the last rule did. */
  YYLTYPE *yylsp;
  YYLTYPE *const yyerror_span = yyps->yyerror_span;
  YYLTYPE &yyrule_location = yyerror_span[1];
  YYLTYPE &yylloc = yyla.location;
  YYLTYPE &yyloc = yylhs.location;
#endif
#if XY_C_NAMES
  /* The actions of Bison's glr.cc run in a C parser, and know these. */
  XY_C_VARIABLES
#endif
