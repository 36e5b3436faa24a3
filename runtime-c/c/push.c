/* The push interface, and the pull interface on top of it. */

#if !XY_PURE
/* An impure parser keeps its token in globals, so there can be only one. */
static int yylr_instances;

#endif
yypstate *yypstate_new(void) {
  yypstate *yyps;
#if !XY_PURE
  if (yylr_instances) return YY_NULLPTR;
#endif
  yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
  if (!yyps) return YY_NULLPTR;
#if !XY_PURE
  yylr_instances++;
  yynerrs = 0;
#endif
  yyps->yynerrs = 0;
  yylr_open(yyps);
  return yyps;
}

#if XY_DELETE_DESTROYS
/* Between two tokens, every value is on the stack or in the queue: there is no lookahead, and no merge is under way. */
static void yylr_discard_parse(yypstate *yyps) {
  const YYPTRDIFF_T yytop = yyps->yytop - yyps->yystates;
#if XY_QUEUE
  yylr_discard_queue(&yyps->yyqueue YYLR_EACH_ARGUMENT(YYLR_PASS_ARGUMENT));
#endif
  yylr_discard_stack(yyps->yystates, yyps->yytop,
                     yyps->yyvalues + yytop YYLR_AT(yyps->yylocations + yytop) YYLR_EACH_ARGUMENT(YYLR_PASS_ARGUMENT));
  YYLR_RESUME();
}

#endif
void yypstate_delete(yypstate *yyps) {
  if (!yyps) return;
#if XY_DELETE_DESTROYS
  if (yyps->yyis_suspended) yylr_discard_parse(yyps);
#endif
#if !XY_PURE
  yylr_instances--;
#endif
  yylr_close(yyps);
  YYFREE(yyps);
}
#if XY_PULL

int yypull_parse(yypstate *yyps XY_MORE_FORMALS) {
  int yyresult;
#if XY_PURE
#include "token-variables.c"
#endif
  do {
#if XY_PURE
    int yycode = YYLR_LEX();
    yyresult = yypush_parse(yyps, yycode, &yylval YYLR_AT(&yylloc) XY_MORE_ARGUMENTS);
#else
    yychar = YYLR_LEX();
    yyresult = yypush_parse(yyps XY_MORE_ARGUMENTS);
#endif
  } while (yyresult == YYPUSH_MORE);
  return yyresult;
}

int yyparse(XY_FORMALS) {
  int yyresult;
  yypstate *yyps = yypstate_new();
  if (!yyps) {
#if XY_PURE
#include "token-variables.c"
    YY_USE(yylval);
    YYLR_WITH_LOCATIONS(YY_USE(yylloc));
#endif
#if !XY_PURE
    if (yylr_instances) return 2;
#endif
    XY_YYERROR (XY_ERROR_ARGUMENTS YY_("memory exhausted"));
    return 2;
  }
  yyresult = yypull_parse(yyps XY_MORE_ARGUMENTS);
  yypstate_delete(yyps);
  return yyresult;
}
#endif
