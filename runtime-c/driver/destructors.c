/* Every value that no action takes leaves through YYLR_DISCARD. */

#if XY_CXX
XY_OPEN_NAMESPACE
void XY_CLASS::yylr_destruct(int yykind, value_type *yyvaluep YYLR_AT(location_type *yylocationp)) {
#else
static void yylr_destroy(int yykind, YYSTYPE *yyvaluep YYLR_AT(YYLTYPE *yylocationp) XY_MORE_FORMALS) {
  XY_USE_PARAMS
#endif
  YY_USE(yykind);
  YY_USE(yyvaluep);
  YYLR_WITH_LOCATIONS(YY_USE(yylocationp));
#if XY_VARIANTS
  /* An exception has come between a value and its symbol. */
  if (yykind < 0 || (yylr_manager_of[yykind] && !yyvaluep->manager)) return;
#endif
#if XY_HAS_DESTRUCTORS
  switch (yykind) {
    XY_DESTRUCTORS
    default: break;
  }
#endif
}
#if XY_CXX
XY_CLOSE_NAMESPACE

static void yylr_destroy(int yykind, YYSTYPE *yyvaluep YYLR_AT(YYLTYPE *yylocationp) XY_MORE_FORMALS) {
  ps->owner->yylr_destruct(yykind, yyvaluep YYLR_AT(yylocationp));
}
#endif

YYLR_MAYBE_UNUSED static void yydestruct(const char *why, yysymbol_kind_t yykind,
                                         YYSTYPE *yyvaluep YYLR_AT(YYLTYPE *yylocationp) XY_MORE_FORMALS) {
  YY_USE(why);
  YY_SYMBOL_PRINT(why ? why : "Deleting", yykind, yyvaluep, yylocationp);
  yylr_destroy(yykind, yyvaluep YYLR_AT(yylocationp) XY_MORE_ARGUMENTS);
}

#if XY_HAS_DESTRUCTORS
#define YYLR_DESTRUCT(why, yykind, value, location) \
  yydestruct(why, YY_CAST(yysymbol_kind_t, +(yykind)), value YYLR_AT(location) XY_MORE_ARGUMENTS)
#else
#define YYLR_DESTRUCT YY_SYMBOL_PRINT
#endif
#define YYLR_DISCARD(why, yykind, value, location) \
  do { \
    YYLR_DESTRUCT(why, yykind, value, location); \
    YYLR_DROP(*(value)); \
  } while (0)

/* Pops one entry of the stacks, whose value no action will take. */
#define YYLR_DISCARD_TOP(why) \
  do { \
    YYLR_DISCARD(why, YYLR_SYMBOL_AT(top), yyvsp, yylsp); \
    YYLR_POP(1); \
  } while (0)

/* Pops until the top state shifts `error`, or is the only one. Returns the depth that is left. */
static YYPTRDIFF_T yylr_pop_to_error(const yy_state_t *bottom, const yy_state_t *top,
                                     YYSTYPE *YYLR_IN_OUT yyvsp YYLR_AT(YYLTYPE *yylsp) XY_MORE_FORMALS) {
  XY_USE_PARAMS
  while (top != bottom && (!YYLR_RECOVERS || yylr_any_action(YYLR_TOP, YYLR_ERROR_TOKEN) >= YYLR_REDUCE)) {
    YYLR_DISCARD_TOP("Error: popping");
    YY_STACK_PRINT(bottom, top);
  }
  YY_USE(yyvsp);
  YYLR_WITH_LOCATIONS(YY_USE(yylsp));
  return top - bottom + 1;
}

static void yylr_discard_stack(const yy_state_t *bottom, const yy_state_t *top,
                               YYSTYPE *YYLR_IN_OUT yyvsp YYLR_AT(YYLTYPE *yylsp) XY_MORE_FORMALS) {
  XY_USE_PARAMS
  YY_STACK_PRINT(bottom, top);
#if XY_LIKE_BYACC
  while (bottom != top) {
    bottom++;
    YYLR_DISCARD("Cleanup: popping", YYLR_SYMBOL_AT(bottom), yyvsp - (top - bottom), yylsp - (top - bottom));
  }
#else
  while (top != bottom) YYLR_DISCARD_TOP("Cleanup: popping");
#endif
  YY_USE(yyvsp);
  YYLR_WITH_LOCATIONS(YY_USE(yylsp));
}
