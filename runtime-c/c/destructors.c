/* Every value that no action takes leaves through YYLR_DISCARD. */

#if XY_HAS_DESTRUCTORS
static void yylr_destroy(int yykind, YYSTYPE *yyvaluep YYLR_AT(YYLTYPE *yylocationp) XY_MORE_FORMALS) {
  YY_USE(yyvaluep);
#if XY_LOCATIONS
  YY_USE(yylocationp);
#endif
  XY_USE_PARAMS
  switch (yykind) {
    XY_DESTRUCTORS
    default: break;
  }
}

#define YYLR_DISCARD(yywhy, yykind, yyvalue, yylocation) \
  do { \
    YYLR_SHOW(yywhy, yykind, yyvalue, yylocation); \
    yylr_destroy((int)(yykind), yyvalue YYLR_AT(yylocation) XY_MORE_ARGUMENTS); \
  } while (0)
#else
#define YYLR_DISCARD YYLR_SHOW
#endif
