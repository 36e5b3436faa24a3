  /* The driver's own variables. */
  yy_state_t *top;
  yy_state_t *limit;
  unsigned current;
  unsigned action;
  unsigned rule = 0;
  /* While a rule is reduced: its nonterminal, its length, and its number from 1. At other times yylen is 0. */
  unsigned head = 0;
  int yylen = 0;
  int yyn = 0;
  int yyresult = 0;
  int valid_char = 0;
  int lookahead = YYLR_END_TOKEN;
#if XY_LAC
  /* The code of the token, if it is known to be shifted in the end. */
  int lac_char = YYLR_EMPTY;
#elif XY_REPAIR && !XY_TREE
  /* Whether a state as code has read the token, and no reduction has been made on it. */
  int is_untested = 0;
#endif
  XY_STEP_VARIABLES
  XY_USE_PARAMS
  YY_USE(yyn);
  YYLR_LOCATIONS_ON_ENTRY();
  recovering = 0;
  if (YYLR_RECOVERS) YYLR_KEEP_IN_MEMORY(recovering);
