/* Predicates. While the stack is split, the driver tests each for the recogniser, and not again in the replay. */

#define YYLR_ASKED (ps->split.pops.at[ps->split.pops.count - 1])

/* The edge of the symbol `down` places below the end of the rule that is asked for, or 0. In the shared
   graph, several stacks may lie below a mid-rule predicate. They have only its last token in common, so to read
   anything else there is past the limit. */
static unsigned yylr_edge_seen(yylr_parser *ps, unsigned down) {
  yylr_recogniser *s = &ps->split;
  unsigned length = yylr_rule_length[YYLR_ASKED.move - YYLR_REDUCE];
  unsigned link = YYLR_ASKED.children;
  unsigned node = YYLR_ASKED.node;
  unsigned edge;
  if (down < length) {
    while (++down < length) link = YYLR_LINK(link).next;
    return YYLR_LINK(link).edge;
  }
  for (; (edge = yylr_edges_of(ps, node)) != 0; node = YYLR_EDGE(edge).to) {
    edge = yylr_oldest(s, edge);
    if (!s->is_separate && !YYLR_NODE(node).depth && (down > length || YYLR_EDGE(edge).move >= YYLR_REDUCE))
      s->is_full = 1;
    if (down-- == length) break;
  }
  return edge;
}

/* A phrase whose action has yet to run has no value, and gets `blank`. */
YYLR_MAYBE_UNUSED static YYSTYPE *yylr_value_seen(yylr_parser *ps, unsigned down, YYSTYPE *blank) {
  const yylr_recogniser *s = &ps->split;
  unsigned edge = yylr_edge_seen(ps, down);
  if (!edge) return blank;
  if (YYLR_IS_REAL(edge)) return ps->values + (YYLR_NODE(YYLR_EDGE(edge).from).depth - 1);
  if (YYLR_EDGE(edge).move >= YYLR_REDUCE) return blank;
  return &yylr_token_at(ps, YYLR_NODE(YYLR_EDGE(edge).to).level)->value;
}
#if XY_LOCATIONS

/* Such a phrase has the location of its last token. */
YYLR_MAYBE_UNUSED static YYLTYPE *yylr_location_seen(yylr_parser *ps, unsigned down) {
  const yylr_recogniser *s = &ps->split;
  unsigned edge = yylr_edge_seen(ps, down);
  const yylr_node *above;
  if (!edge) return ps->locations;
  above = &YYLR_NODE(YYLR_EDGE(edge).from);
  if (above->level) return &yylr_token_at(ps, above->level - 1)->location;
  return ps->locations + ((above->depth ? above->depth : s->depth) - 1);
}
#endif

static void yylr_answer(yylr_parser *ps, int holds) {
  yylr_recogniser *s = &ps->split;
  s->is_allowed = holds;
  if (holds) return;
  if (s->is_separate) {
    s->dead = 0;
    yylr_set_top(s, 0);
  }
  yylr_note_death(s, yylr_mover(s, YYLR_ASKED.node, YYLR_ASKED.children));
  s->pops.count--;
}

/* Returns `move` if the recogniser has seen its predicate hold, and YYLR_FAIL if the last reading died of it. */
YYLR_NOINLINE static unsigned yylr_recall_predicate(yylr_recogniser *s, unsigned move) {
  unsigned mover;
  unsigned next = move;
#if XY_MERGES
  if (s->is_merging) return move;
#endif
  if (!s->was_allowed) next = yylr_next_move(s, &mover);
  s->was_allowed = 0;
  if (next == move || next >= YYLR_FAIL) return next;
  yylr_end_replay(s);
  return YYLR_UNDECIDED;
}

/* Comes before the action that tests a predicate on a single stack. */
#define YYLR_UNLESS_RECALLED(number) \
  action = yylr_recall_predicate(&ps->split, YYLR_REDUCE + (number)); \
  if (action >= YYLR_FAIL && action != YYLR_UNDECIDED) { \
    YYLR_ABANDON_ACTION(); \
    YYLR_FORGET_RULE(); \
    action = yylr_replayed(action); \
    goto resolved; \
  } \
  if (action == YYLR_UNDECIDED)
