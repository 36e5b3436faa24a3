/* Keywords that may be names. The tables treat one as its name wherever they have no other use for it. */

XY_FALLBACK_TABLE

/* What yystate takes yytoken for. */
YYLR_MAYBE_UNUSED static int yylr_taken_for(unsigned yystate, int yytoken) {
  const int yyname = yylr_fallback[yytoken];
  return yyname && yylr_any_action(yystate, yyname) == yylr_any_action(yystate, yytoken) ? yyname : yytoken;
}
