/* What becomes of the values that an action or an exception leaves behind. */

#if XY_HAS_DESTRUCTORS
#define YYLR_RELEASE(yykind, yyvalue, yylocation) \
  do { \
    yylr_destroy(yykind, yyvalue YYLR_AT(yylocation), yyps); \
    YYLR_DROP(*(yyvalue)); \
  } while (0)
#else
#define YYLR_RELEASE(yykind, yyvalue, yylocation) YYLR_DROP(*(yyvalue))
#endif
#define YYLR_RELEASE_AT(yyindex) \
  YYLR_RELEASE(YYLR_SYMBOL_AT(yyps->yystates + (yyindex)), yyps->yyvalues + (yyindex), yyps->yylocations + (yyindex))

/* An action owns its rule's values and $$, unless they are variants: those get their %destructor whenever they go. */
static void yylr_drop_rule(yylr_parser *yyps, int yycount) {
  for (YYPTRDIFF_T yyindex = yyps->yyvsp - yyps->yyvalues; yycount > 0; yycount--, yyindex--) {
#if XY_VARIANTS
    YYLR_RELEASE_AT(yyindex);
#else
    YYLR_DROP(yyps->yyvalues[yyindex]);
#endif
  }
}

#define YYLR_DESTROY_HELD(yyalso_own) \
  yylr_destroy_held(yyps, yyalso_own, yyps->yyvsp YYLR_AT(yyps->yylocations + (yyps->yyvsp - yyps->yyvalues)), yyps)

static void yylr_abandon_action(yylr_parser *yyps) {
  yyps->yyaction_length = -1;
#if XY_CLEANS_UP
  YYLR_DESTROY_HELD(0);
#elif XY_VARIANTS && XY_LOCALS
  yylr_drop_locals(yyps);
#endif
#if XY_VARIANTS && XY_HAS_DESTRUCTORS
  YYLR_RELEASE(yyps->yyresult_kind, &yyps->yylhs.value, &yyps->yylhs.location);
  yyps->yyresult_kind = YYLR_NO_TOKEN;
#else
  YYLR_DROP(yyps->yylhs.value);
#endif
}

/* Destroys all that the parse holds. It writes no trace, as a printer might throw again. */
YYLR_MAYBE_UNUSED static void yylr_unwind(yylr_parser *yyps) {
  yylr_abandon_action(yyps);
#if XY_MERGES
  if (yyps->yysplit.yyis_merging) {
    yyps->yyla.kind_ = YY_CAST(yysymbol_kind_t, YYLR_NO_TOKEN);
    yyps->yyvsp = yyps->yyvalues + (yylr_end_merges(yyps, yyps->yyvsp - yyps->yyvalues + 1, yyps) - 1);
  }
#endif
#if !XY_VARIANTS
  YYLR_RELEASE(yyps->yyla.kind_, &yyps->yyla.value, &yyps->yyla.location);
#endif
#if XY_QUEUE
  while (yyps->yyqueue.yycount) {
    yylr_queued *yyentry = yylr_dequeue(&yyps->yyqueue);
    YYLR_RELEASE(yyentry->yycode, &yyentry->yyvalue, &yyentry->yylocation);
  }
#endif
  for (; yyps->yyvsp > yyps->yyvalues; yyps->yyvsp--) YYLR_RELEASE_AT(yyps->yyvsp - yyps->yyvalues);
  yyps->yyla.clear();
}
