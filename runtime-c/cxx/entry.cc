/* The driver as a member function. `parse` calls it again after each syntax_error that an action throws. */

XY_OPEN_NAMESPACE
YYLR_NOINLINE int XY_CLASS::yylr_run() {
  yylr_parser *const yyps = YY_CAST(yylr_parser *, yylr_running);
  symbol_type &yyla = yyps->yyla;
  yylr_result &yylhs = yyps->yylhs;
  YYLR_MAYBE_UNUSED const yylr_stack_view yystack_ = {yyps};
  symbol_kind_type &yychar = yyla.kind_;
  YYSTYPE &yylval = yyla.value;
  YYSTYPE &yyval = yylhs.value;
  YYSTYPE *&yyvsp = yyps->yyvsp;
  int &yynerrs = yyps->yynerrs;
  int yyrecovering;
#if XY_STACKS_LOCATIONS
  YYLTYPE *yylsp;
#endif
#if XY_LOCATIONS
  /* As in Bison, an error that the scanner finds starts where the last rule did. */
  YYLTYPE *const yyerror_span = yyps->yyerror_span;
  YYLTYPE &yyrule_location = yyerror_span[1];
  YYLTYPE &yylloc = yyla.location;
  YYLTYPE &yyloc = yylhs.location;
#endif
#if XY_C_NAMES
  /* The actions of Bison's glr.cc run in a C parser, and know these. */
  XY_C_VARIABLES
#endif
#include "driver/locals.c"
  {
    const YYPTRDIFF_T yydepth = yyvsp - yyps->yyvalues + 1;
    YYLR_FIND_TOPS(yydepth);
  }
  if (yyps->yyaction_length >= 0) {
    yylen = yyps->yyaction_length;
    goto yyerrorlab;
  }

#include "driver/driver.c"
  return yyresult;
}
#if XY_C_NAMES
XY_END_C_VARIABLES
#endif
XY_CLOSE_NAMESPACE
