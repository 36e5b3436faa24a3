#if XY_CXX
#include "cxx/variables.cc"
#else
#include "driver/variables.c"
#endif
  yy_state_t *top;
  yy_state_t *limit;
  /* While a rule is reduced: its nonterminal, its length, and its number from 1. At other times yylen is 0. */
  unsigned current;
  unsigned action;
  unsigned rule = 0;
  unsigned head = 0;
  int yylen = 0;
  int yyn = 0;
  int yyresult = 0;
  int valid_char = 0;
  int lookahead = YYLR_END_TOKEN;
#if !XY_BYACC || XY_PURE
  /* How many tokens are still to be shifted before errors are reported again. */
  int recovering;
#endif
#if XY_LAC
  /* The code of the token, if it is known to be shifted in the end. */
  int lac_char = YYLR_EMPTY;
#endif
#if XY_REPAIR && XY_CODE_STATES && !XY_LAC
  /* Whether a state as code has read the token, and no reduction has been made on it. */
  int is_untested = 0;
#endif
#if XY_NUMBERED_STATES
  YYLR_MAYBE_UNUSED yy_state_fast_t yystate = 0;
#endif
#if XY_NAMES_YYTOKEN
  YYLR_MAYBE_UNUSED yysymbol_kind_t yytoken = YY_CAST(yysymbol_kind_t, YYLR_NO_TOKEN);
#endif
#if XY_TREE
  /* Whether recovery has popped a symbol. */
  int yytree_popped = 0;
#endif
#if XY_NOTATION
  XY_STEP_VARIABLES
#endif
  XY_USE_PARAMS
  YY_USE(yyn);
#if !XY_CXX
  YYLR_WITH_LOCATIONS(yyval = yylval; rule_location = yyloc = yylloc);
#endif
  recovering = 0;
  if (YYLR_RECOVERS) YYLR_KEEP_IN_MEMORY(recovering);

#if XY_PUSH
#if XY_DELETE_DESTROYS
  YYLR_RESUME();
#endif
  YYLR_FIND_TOPS(ps->top - ps->states + 1);
  if (ps->resume != YYLR_STARTING) {
    recovering = ps->recovering;
    YYLR_SET_LIMIT();
    YYLR_SET_YYSTATE();
    current = YYLR_TOP;
    yyclearin;
#if XY_QUEUE
    if (ps->resume == YYLR_READING_AHEAD) goto read_ahead;
#endif
    goto read;
  }
  yynerrs = 0;
  YYLR_WITH_LOCATIONS(if (yypushed_loc) yylloc = *yypushed_loc);
#elif XY_CXX
  {
    const YYPTRDIFF_T depth = yyvsp - ps->values + 1;
    YYLR_FIND_TOPS(depth);
  }
  if (ps->action_length >= 0) {
    yylen = ps->action_length;
    goto yyerrorlab;
  }
#else
  yylr_open(ps);
  YYLR_FIND_TOPS(1);
#endif
#if XY_SOURCES && !XY_PUSH
  yyscan_locate_cursor(YYSCAN_OWN, &yylloc);
#endif
#if XY_REWINDS
  yyscan_mark(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.end);
  YYLR_HELD_NOTE.end = YYLR_SHIFTED_NOTE.end;
#endif
#if XY_TREE
  yytree_start(&ps->yytree_built, YYSCAN_OWN);
#endif
#if XY_BYACC
  yynerrs = 0;
#if YYDEBUG
  yylr_read_debug_level();
#endif
#endif
  YYDPRINTF((YYLR_STREAM, "Starting parse\n"));
#if XY_SEVERAL_STARTS
  YYLR_SET_CHAR(selector);
#if XY_TREE
  YYLR_SET_SPAN(yylval, 0, 0);
#endif
#else
  yyclearin;
#endif
  *top = YYLR_ENTRY_OF(YYLR_START);
  XY_INITIAL_ACTIONS
#if XY_PUSH
  YYLR_WITH_LOCATIONS(if (yypushed_loc) *yypushed_loc = yylloc);
#endif
  YYLR_PUT_BOTTOM();
#if XY_TREE && XY_REPAIR && XY_SEVERAL_STARTS
  ps->repair.next_snapshot = 1;
#elif XY_TREE && XY_REPAIR
  yylr_take_snapshot(ps, top);
#endif
#if XY_LIKE_BYACC
  YYLR_WITH_LOCATIONS(memset(yylsp, 0, sizeof *yylsp));
#else
  YYLR_WITH_LOCATIONS(*yylsp = yylloc);
#endif
