  YYLR_SCANNER_ON_START();
  YYLR_REWIND_ON_START();
  YYLR_TREE_ON_START();
  YYLR_BYACC_ON_START();
  YYDPRINTF((YYLR_STREAM, "Starting parse\n"));
#if XY_SEVERAL_STARTS
  YYLR_SET_CHAR(selector);
#else
  yyclearin;
#endif
  *top = YYLR_ENTRY_OF(YYLR_START);
  XY_INITIAL_ACTIONS
  YYLR_PUSH_ON_START();
  YYLR_PUT_BOTTOM();
  YYLR_REPAIR_ON_START();
#if XY_LIKE_BYACC
  YYLR_WITH_LOCATIONS(memset(yylsp, 0, sizeof *yylsp));
#else
  YYLR_WITH_LOCATIONS(*yylsp = yylloc);
#endif
