#if XY_PUSH
#if !XY_PURE
  int yypushed_char = yychar;
  YYSTYPE pushed_value = yylval;
  YYSTYPE *yypushed_val = &pushed_value;
#if XY_LOCATIONS
  YYLTYPE pushed_location = yylloc;
  YYLTYPE *yypushed_loc = &pushed_location;
#endif
#endif
  int has_pushed = 1;
#else
  yylr_parser own_state;
  yylr_parser *const ps = &own_state;
#endif
#if XY_PURE
#include "driver/token-variables.c"
  int yychar = YYLR_EMPTY;
#if !XY_PUSH
  int yynerrs = 0;
#endif
#endif
  /* One name a line, as YYSTYPE may be a macro for a pointer type. */
  YYSTYPE *yyvsp;
#if !XY_BYACC || XY_PURE
  YYSTYPE yyval;
#if XY_LOCATIONS
  YYLTYPE yyloc;
#endif
#endif
#if XY_LOCATIONS
  YYLTYPE *yylsp;
  YYLTYPE rule_location;
  /* The error token spans from the second of these to the third. */
  YYLTYPE error_span[3];
#endif
