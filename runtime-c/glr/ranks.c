/* What a GLR parser makes of the readings. It reads on until one stack is left, so a node's label says
   only whether it has several. Where readings have joined, %dprec picks one, or %merge takes them all. */

#define YYLR_AMBIGUOUS_EDGE (~0u)
#define YYLR_LIES_BELOW_SPLIT(node) ((node)->depth && (node)->depth < s->depth)

static unsigned yylr_label_edge(const yylr_recogniser *s, unsigned edge) { return YYLR_NODE(YYLR_EDGE(edge).to).label; }

static int yylr_relabel_node(yylr_recogniser *s, unsigned node) {
  unsigned edge = YYLR_NODE(node).edges;
  if (YYLR_NODE(node).label == YYLR_MIXED) return 0;
  if (!YYLR_EDGE(edge).sibling && yylr_label_edge(s, edge) != YYLR_MIXED) return 0;
  YYLR_NODE(node).label = YYLR_MIXED;
  return 1;
}

static int yylr_is_decided(const yylr_recogniser *s) {
  return !YYLR_NODE(s->shifters).next_shifter && YYLR_NODE(s->shifters).label != YYLR_MIXED;
}

#define YYLR_SYMBOL_ABOVE(edge) yylr_symbol_of[YYLR_NODE(YYLR_EDGE(edge).from).state]
#define YYLR_NEWEST_READING(edge) (YYLR_EDGE(edge).first ? YYLR_EDGE(edge).first : (edge))

#if XY_WEIGHS_RULES
#define YYLR_MERGER(reading) yylr_rule_merger[YYLR_EDGE(reading).move - YYLR_REDUCE]
#define YYLR_CAN_MERGE(one, other) (YYLR_MERGER(one) && YYLR_MERGER(one) == YYLR_MERGER(other))
#else
#define YYLR_RANK(reading) 0u
#define YYLR_CAN_MERGE(one, other) YYLR_FALSE
#endif

/* Orders the readings of an edge of the shared graph, and returns the first. As in Bison, the default reading
   is first if no token was shifted since the split, and else last. */
static unsigned yylr_order_readings(yylr_recogniser *s, unsigned edge) {
  const unsigned first = YYLR_EDGE(edge).other;
  unsigned last = first;
  if (!first || !YYLR_NODE(YYLR_EDGE(edge).from).level) return edge;
  while (YYLR_EDGE(last).other) last = YYLR_EDGE(last).other;
  YYLR_EDGE(last).other = edge;
  YYLR_EDGE(edge).other = 0;
  return first;
}

/* Whether two readings have the same rule, and their symbols cover the same tokens. Only separate stacks give such. */
static int yylr_are_twins(const yylr_recogniser *s, unsigned one, unsigned other) {
  if (YYLR_EDGE(one).move != YYLR_EDGE(other).move) return 0;
  other = YYLR_EDGE(other).children;
  for (one = YYLR_EDGE(one).children; one; one = YYLR_LINK(one).next) {
    const yylr_node *end = &YYLR_NODE(YYLR_EDGE(YYLR_LINK(one).edge).from);
    const yylr_node *other_end = &YYLR_NODE(YYLR_EDGE(YYLR_LINK(other).edge).from);
    if (end->level != other_end->level || end->depth != other_end->depth) return 0;
    other = YYLR_LINK(other).next;
  }
  return 1;
}

/* Gives two edges for the same phrase one value if either has one, and otherwise the readings of both, newest first. */
static void yylr_unite(yylr_recogniser *s, yylr_edge *one, yylr_edge *other) {
  unsigned heads[2];
  unsigned *tail = &one->first;
#if XY_MERGES
  if (one->slot || other->slot) {
    one->slot = other->slot = one->slot ? one->slot : other->slot;
    return;
  }
#endif
  heads[0] = one->first;
  heads[1] = other->first;
  /* The lists may share their ends. */
  while (heads[0] != heads[1] && heads[0] && heads[1]) {
    unsigned *newer = &heads[heads[0] < heads[1]];
    *tail = *newer;
    tail = &YYLR_EDGE(*newer).other;
    *newer = *tail;
  }
  *tail = heads[0] ? heads[0] : heads[1];
  other->first = one->first;
}

static void yylr_unite_twins(yylr_recogniser *s, unsigned one, unsigned other) {
  other = YYLR_EDGE(other).children;
  for (one = YYLR_EDGE(one).children; one; one = YYLR_LINK(one).next) {
    yylr_edge *edge = &YYLR_EDGE(YYLR_LINK(one).edge);
    if (edge->move >= YYLR_REDUCE) yylr_unite(s, edge, &YYLR_EDGE(YYLR_LINK(other).edge));
    other = YYLR_LINK(other).next;
  }
}

/* The first of an edge's readings with the highest %dprec, if %merge joins it with the others that have the same.
   As in Bison, only its own twins are dropped, so those of another reading are merged twice. */
static unsigned yylr_first_reading(yylr_recogniser *s, unsigned edge) {
  unsigned best;
  unsigned clash = 0;
  unsigned *next;
  if (!YYLR_EDGE(edge).first) YYLR_EDGE(edge).first = yylr_order_readings(s, edge);
  best = YYLR_EDGE(edge).first;
  for (next = &YYLR_EDGE(best).other; *next;) {
    const unsigned reading = *next;
    unsigned rank = YYLR_RANK(reading);
    unsigned best_rank = YYLR_RANK(best);
    if (yylr_are_twins(s, best, reading)) {
      yylr_unite_twins(s, best, reading);
      *next = YYLR_EDGE(reading).other;
      continue;
    }
    if (!rank != !best_rank) {
      clash = reading;
      break;
    }
    if (rank > best_rank) {
      best = reading;
      clash = 0;
    } else if (rank == best_rank && !clash && !YYLR_CAN_MERGE(best, reading)) {
      clash = reading;
    }
    next = &YYLR_EDGE(reading).other;
  }
  s->clash[0] = best;
  s->clash[1] = clash;
  return clash ? YYLR_AMBIGUOUS_EDGE : best;
}
