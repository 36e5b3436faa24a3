/* What `lr.lookahead nested` makes of the readings: of those that survive and that %dprec keeps, the first in yacc's
   order wins. A node's label is the choice that the best readings of its stacks made at the split. */

#if XY_WEIGHS_RULES
/* Of an edge and a new reading of it, keeps only the one that ranks higher. Returns 0 if they tie. */
static int yylr_outrank(yylr_recogniser *s, unsigned edge, unsigned reading) {
  yylr_edge *const first = &YYLR_EDGE(edge);
  if (YYLR_RANK(reading) <= YYLR_RANK(edge)) return YYLR_RANK(reading) < YYLR_RANK(edge);
  first->move = YYLR_EDGE(reading).move;
  first->children = YYLR_EDGE(reading).children;
  first->other = 0;
  return s->is_stale = 1;
}

/* A reading that has won by its rank may now be part of what was the default one. */
#define YYLR_MAY_BE_BEATEN(edge) 1
#else
/* No other reading can beat one that never leaves the default. */
#define YYLR_MAY_BE_BEATEN(edge) ((edge)->traits & YYLR_DEPARTS)
#endif

/* The choice at the split of a reading that reaches the real stack. */
static YYLR_INLINE unsigned yylr_choice_of(const yylr_recogniser *s, unsigned reading) {
  unsigned link = YYLR_EDGE(reading).children;
  while (link && YYLR_IS_REAL(YYLR_LINK(link).edge)) link = YYLR_LINK(link).next;
  return link ? YYLR_EDGE(YYLR_LINK(link).edge).label : YYLR_EDGE(reading).move;
}

static unsigned yylr_label_below(const yylr_recogniser *s, unsigned edge) {
  const yylr_node *below = &YYLR_NODE(YYLR_EDGE(edge).to);
  return below->depth ? YYLR_EDGE(edge).label : below->label;
}

/* Returns the label that a new edge gives its node. */
static YYLR_INLINE unsigned yylr_label_edge(yylr_recogniser *s, unsigned edge) {
  if (YYLR_NODE(YYLR_EDGE(edge).to).depth) YYLR_EDGE(edge).label = yylr_choice_of(s, edge);
  return yylr_label_below(s, edge);
}

/* Puts a reading with the best choice first. Returns whether the edge's label has changed. */
static int yylr_relabel_edge(yylr_recogniser *s, unsigned edge) {
  yylr_edge *first = &YYLR_EDGE(edge);
  unsigned reading;
  unsigned old = first->label;
  first->label = YYLR_MIXED;
  for (reading = edge; reading; reading = YYLR_EDGE(reading).other) {
    unsigned choice = yylr_choice_of(s, reading);
    unsigned move = first->move;
    unsigned children = first->children;
    if (choice >= first->label) continue;
    first->label = choice;
    first->move = YYLR_EDGE(reading).move;
    first->children = YYLR_EDGE(reading).children;
    YYLR_EDGE(reading).move = move;
    YYLR_EDGE(reading).children = children;
  }
  return first->label != old;
}

static int yylr_relabel_node(yylr_recogniser *s, unsigned node) {
  unsigned edge;
  unsigned old = YYLR_NODE(node).label;
  unsigned label = 0;
  int has_changed = 0;
  for (edge = YYLR_NODE(node).edges; edge; edge = YYLR_EDGE(edge).sibling) {
    unsigned own;
    if (YYLR_NODE(YYLR_EDGE(edge).to).depth) has_changed |= yylr_relabel_edge(s, edge);
    own = yylr_label_below(s, edge);
    label = edge == YYLR_NODE(node).edges || label == own ? own : YYLR_MIXED;
  }
  YYLR_NODE(node).label = label;
  return has_changed || label != old;
}

static int yylr_is_decided(const yylr_recogniser *s) {
  unsigned node = s->shifters;
  unsigned label = YYLR_NODE(node).label;
  while (node && YYLR_NODE(node).label == label) node = YYLR_NODE(node).next_shifter;
  return !node && label != YYLR_MIXED;
}

static void yylr_note_move(yylr_node *node, unsigned move) {
  node->chosen = !node->chosen || node->chosen == move + 1 ? move + 1 : YYLR_MIXED;
}

/* A frame with no link stands for the readings of its edge, and one with a link for the stacks below it too. */
static int yylr_note_edge(yylr_recogniser *s, unsigned edge, unsigned is_on_stack) {
  unsigned traits = YYLR_EDGE(edge).traits;
  if (!is_on_stack && (!(traits & YYLR_CHOOSES) || traits & YYLR_SURVIVES)) return 1;
  if (!yylr_push_frame(s, edge)) return 0;
  s->frames.at[s->frames.count - 1].link = is_on_stack;
  return 1;
}

static int yylr_note_stacks(yylr_recogniser *s, unsigned node) {
  unsigned edge = YYLR_NODE(node).is_alive || YYLR_NODE(node).depth ? 0 : YYLR_NODE(node).edges;
  YYLR_NODE(node).is_alive = 1;
  for (; edge; edge = YYLR_EDGE(edge).sibling)
    if (!yylr_note_edge(s, edge, 1)) return 0;
  return 1;
}

/* Notes the moves of the readings that may still win. The replay ends at the first fork where they differ. */
static int yylr_note_survivors(yylr_recogniser *s) {
  unsigned node;
  for (node = s->shifters; node; node = YYLR_NODE(node).next_shifter) {
    yylr_note_move(&YYLR_NODE(node), YYLR_DEFAULT_MOVE(YYLR_NODE(node).action));
    if (!yylr_note_stacks(s, node)) return 0;
  }
  while (s->frames.count) {
    yylr_frame frame = s->frames.at[--s->frames.count];
    yylr_edge *edge = &YYLR_EDGE(frame.edge);
    unsigned reading = edge->traits & YYLR_SURVIVES ? 0 : frame.edge;
    unsigned link;
    edge->traits |= YYLR_SURVIVES;
    if (frame.link && !yylr_note_stacks(s, edge->to)) return 0;
    for (; reading; reading = YYLR_MAY_BE_BEATEN(edge) ? YYLR_EDGE(reading).other : 0) {
      if (YYLR_NODE(edge->to).depth && yylr_choice_of(s, reading) != edge->label) continue;
      link = YYLR_EDGE(reading).children;
      yylr_note_move(&YYLR_NODE(yylr_mover(s, edge->to, link)), YYLR_EDGE(reading).move);
      for (; link; link = YYLR_LINK(link).next)
        if (!yylr_note_edge(s, YYLR_LINK(link).edge, 0)) return 0;
    }
  }
  return 1;
}
