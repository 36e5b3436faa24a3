  /* The variables of Bison's parser that actions see. One name a line, as YYSTYPE may be a macro for a pointer type. */
#if XY_PURE
#include "driver/token-variables.c"
  int yychar = YYLR_EMPTY;
#endif
  YYSTYPE *yyvsp;
#if XY_STACKS_LOCATIONS
  YYLTYPE *yylsp;
#endif
#if XY_LOCATIONS
  YYLTYPE rule_location;
  /* The error token spans from the second of these to the third. */
  YYLTYPE error_span[3];
#endif
#if !XY_BYACC || XY_PURE
  /* How many tokens are still to be shifted before errors are reported again. */
  int recovering;
  YYSTYPE yyval;
#if XY_LOCATIONS
  YYLTYPE yyloc;
#endif
#endif
#if XY_NUMBERED_STATES
  YYLR_MAYBE_UNUSED yy_state_fast_t yystate = 0;
#endif
#if XY_NAMES_YYTOKEN
  YYLR_MAYBE_UNUSED yysymbol_kind_t yytoken = YY_CAST(yysymbol_kind_t, YYLR_NO_TOKEN);
#endif
