/* Keywords that may be names. The tables treat one as its name wherever they have no other use for it. */

XY_FALLBACK_TABLE

/* What `state` takes `token` for. */
YYLR_MAYBE_UNUSED static int yylr_taken_for(unsigned state, int token) {
  const int name = yylr_fallback[token];
  return name && yylr_any_action(state, name) == yylr_any_action(state, token) ? name : token;
}
