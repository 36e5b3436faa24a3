#if XY_PUSH
#if !XY_PURE
  int yypushed_char = yychar;
  YYSTYPE yypushed_value = yylval;
  YYSTYPE *yypushed_val = &yypushed_value;
#if XY_LOCATIONS
  YYLTYPE yypushed_location = yylloc;
  YYLTYPE *yypushed_loc = &yypushed_location;
#endif
#endif
  int yyhas_pushed = 1;
#else
  yylr_parser yyown_state;
  yylr_parser *const yyps = &yyown_state;
#endif
#if XY_PURE
#include "token-variables.c"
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
  YYLTYPE yyrule_location;
  /* The error token spans from the second of these to the third. */
  YYLTYPE yyerror_span[3];
#endif
