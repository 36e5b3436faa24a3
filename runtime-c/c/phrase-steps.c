/* What a rule does with the values of the phrases that are written out in it. */

#define YYLR_DESTROY(yykind, yyvalue, yylocation) yylr_destroy(yykind, &yyvalue YYLR_AT(&yylocation) XY_MORE_ARGUMENTS)

/* Destroys a value that the rule's action does not name. yyposition is its number in the rule, from the
   end if it is negative, or 0 for a local. */
#if XY_MERGES
#define YYLR_DESTROY_UNNAMED(yyposition, yykind, yyvalue, yylocation) \
  do { if (!yylr_defer_destruction(yyps, yyposition, yykind)) YYLR_DESTROY(yykind, yyvalue, yylocation); } while (0)
#else
#define YYLR_DESTROY_UNNAMED(yyposition, yykind, yyvalue, yylocation) YYLR_DESTROY(yykind, yyvalue, yylocation)
#endif
#if XY_VARIANTS && XY_LOCALS

static void yylr_drop_locals(yylr_parser *yyps) {
  for (int yyindex = XY_LOCAL_COUNT; yyindex--;) YYLR_DROP(yyps->yylocals[yyindex]);
}
#endif
#if XY_CLEANS_UP

#if XY_MERGES
static int yylr_defer_destruction(yylr_parser *yyps, int yyposition, int yykind);

#endif
/* While an action runs in a rule with steps, yyps->yyheld has two lists that each end in -1: the values that the
   action does not own, and those that it does. Each is a kind and a place, which is an offset from the top of the
   stack, or 1 + the number of a local. This destroys the first list, and with yyalso_own the second. */
static void yylr_destroy_held(yylr_parser *yyowner, int yyalso_own,
                              YYSTYPE *yyvsp YYLR_AT(YYLTYPE *yylsp) XY_MORE_FORMALS) {
  const int *yyheld = yyowner->yyheld;
  int yylists = yyheld ? 1 + yyalso_own : 0;
  yyowner->yyheld = YY_NULLPTR;
  for (; yylists--; yyheld++) {
    for (; yyheld[0] >= 0; yyheld += 2) {
      if (yyheld[1] > 0) YYLR_DESTROY(yyheld[0], yyowner->yylocals[yyheld[1] - 1], yylsp[0]);
#if XY_MERGES
      else if (yylr_defer_destruction(yyowner, yyheld[1] - 1, yyheld[0])) continue;
#endif
      else YYLR_DESTROY(yyheld[0], yyvsp[yyheld[1]], yylsp[yyheld[1]]);
    }
  }
}
#endif
