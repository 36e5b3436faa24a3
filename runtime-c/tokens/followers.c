/* Default reductions of a right-recursive rule can take a doomed trial all the way down the stack, again and again
   along a chain. So a trial ends at once if its token cannot follow such a rule's nonterminal. */

XY_FOLLOWER_TABLES

static YYLR_INLINE int yylr_may_follow(unsigned rule, int token) {
  const unsigned phrase = yylr_rule_lhs[rule];
  const unsigned bit = YY_CAST(unsigned, token);
  const size_t followers = yylr_followers_of[phrase];
  return phrase && (!followers || yylr_follower_bits[followers + bit / 8] >> bit % 8 & 1);
}
