/* Default reductions of a right-recursive rule can take a doomed reading all the way down the stack, at each split
   of a chain. So such a reading ends at once if the token cannot follow the rule's nonterminal. */

XY_FOLLOWER_TABLES

/* Whether the reading ends at this reduction. */
static YYLR_INLINE int yylr_cuts_short(yylr_recogniser *s, unsigned move) {
  const size_t followers = yylr_followers_of[yylr_rule_lhs[move - YYLR_REDUCE]];
  const unsigned token = YY_CAST(unsigned, s->token);
  if (!followers || s->is_thorough || yylr_follower_bits[followers + token / 8] >> token % 8 & 1) return 0;
  return s->was_cut_short = 1;
}
