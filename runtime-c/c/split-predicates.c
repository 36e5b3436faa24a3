/* Predicates. While the stack is split, the driver tests each for the recogniser, and not again in the replay. */

#define YYLR_ASKED (yyps->yysplit.yypops.yyat[yyps->yysplit.yypops.yycount - 1])

/* The edge of the symbol yydown places below the end of the rule that is asked for, or 0. In the shared
   graph, several stacks may lie below a mid-rule predicate. They have only its last token in common, so to read
   anything else there is past the limit. */
static unsigned yylr_edge_seen(yylr_parser *yyps, unsigned yydown) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yylength = yylr_rule_length[YYLR_ASKED.yymove - YYLR_REDUCE];
  unsigned yylink = YYLR_ASKED.yychildren;
  unsigned yynode = YYLR_ASKED.yynode;
  unsigned yyedge;
  if (yydown < yylength) {
    while (++yydown < yylength) yylink = YYLR_LINK(yylink).yynext;
    return YYLR_LINK(yylink).yyedge;
  }
  for (; (yyedge = yylr_edges_of(yyps, yynode)) != 0; yynode = YYLR_EDGE(yyedge).yyto) {
    yyedge = yylr_oldest(yys, yyedge);
    if (!yys->yyis_separate && !YYLR_NODE(yynode).yydepth && (yydown > yylength || YYLR_EDGE(yyedge).yymove >= YYLR_REDUCE))
      yys->yyis_full = 1;
    if (yydown-- == yylength) break;
  }
  return yyedge;
}

/* A phrase whose action has yet to run has no value, and gets yyblank. */
YYLR_MAYBE_UNUSED static YYSTYPE *yylr_value_seen(yylr_parser *yyps, unsigned yydown, YYSTYPE *yyblank) {
  const yylr_recogniser *yys = &yyps->yysplit;
  unsigned yyedge = yylr_edge_seen(yyps, yydown);
  if (!yyedge) return yyblank;
  if (YYLR_IS_REAL(yyedge)) return yyps->yyvalues + (YYLR_NODE(YYLR_EDGE(yyedge).yyfrom).yydepth - 1);
  if (YYLR_EDGE(yyedge).yymove >= YYLR_REDUCE) return yyblank;
  return &yylr_token_at(yyps, YYLR_NODE(YYLR_EDGE(yyedge).yyto).yylevel)->yyvalue;
}
#if XY_LOCATIONS

/* Such a phrase has the location of its last token. */
YYLR_MAYBE_UNUSED static YYLTYPE *yylr_location_seen(yylr_parser *yyps, unsigned yydown) {
  const yylr_recogniser *yys = &yyps->yysplit;
  unsigned yyedge = yylr_edge_seen(yyps, yydown);
  const yylr_node *yyabove;
  if (!yyedge) return yyps->yylocations;
  yyabove = &YYLR_NODE(YYLR_EDGE(yyedge).yyfrom);
  if (yyabove->yylevel) return &yylr_token_at(yyps, yyabove->yylevel - 1)->yylocation;
  return yyps->yylocations + ((yyabove->yydepth ? yyabove->yydepth : yys->yydepth) - 1);
}
#endif

static void yylr_answer(yylr_parser *yyps, int yyholds) {
  yylr_recogniser *yys = &yyps->yysplit;
  yys->yyis_allowed = yyholds;
  if (yyholds) return;
  if (yys->yyis_separate) {
    yys->yydead = 0;
    yylr_set_top(yys, 0);
  }
  yylr_note_death(yys, yylr_mover(yys, YYLR_ASKED.yynode, YYLR_ASKED.yychildren));
  yys->yypops.yycount--;
}

/* Returns yymove if the recogniser has seen its predicate hold, and YYLR_FAIL if the last reading died of it. */
YYLR_NOINLINE static unsigned yylr_recall_predicate(yylr_recogniser *yys, unsigned yymove) {
  unsigned yymover;
  unsigned yynext = yymove;
#if XY_MERGES
  if (yys->yyis_merging) return yymove;
#endif
  if (!yys->yywas_allowed) yynext = yylr_next_move(yys, &yymover);
  yys->yywas_allowed = 0;
  if (yynext == yymove || yynext >= YYLR_FAIL) return yynext;
  yylr_end_replay(yys);
  return YYLR_UNDECIDED;
}

/* Comes before the action that tests a predicate on a single stack. */
#define YYLR_UNLESS_RECALLED(yynumber) \
  yyaction = yylr_recall_predicate(&yyps->yysplit, YYLR_REDUCE + (yynumber)); \
  if (yyaction >= YYLR_FAIL && yyaction != YYLR_UNDECIDED) goto yyrecalled_failure; \
  if (yyaction == YYLR_UNDECIDED)
