/* The pull interface. */

#if XY_SEVERAL_STARTS
static int yylr_parse_from(int selector, YYSTYPE *start_value, int *error_count XY_MORE_FORMALS)
#elif XY_PARSE_PARAMS
int yyparse(XY_FORMALS)
#else
#ifdef YYPARSE_PARAM
int yyparse(XY_OLD_FORMAL)
#else
int yyparse(void)
#endif
#endif
{
  yylr_parser own_state;
  yylr_parser *const ps = &own_state;
#if XY_PURE
  int yynerrs = 0;
#endif
#include "interface/action-variables.c"
#include "driver/locals.c"
  yylr_open(ps);
  YYLR_FIND_TOPS(1);

#include "driver/driver.c"
  yylr_close(ps);
#if XY_SEVERAL_STARTS
  *error_count = yynerrs;
#endif
  return yyresult;
}
