/* A level of the recogniser: all the moves that lead from one shift to the next. They are made depth
   first and in yacc's order, so that its default reading makes the oldest node, edge and reading.

   A move that passes a node of this level, as it does after an empty rule, waits there for the edges
   that are still to come. So each path is taken once, and hidden recursion needs no special case. */

static YYLR_INLINE void yylr_push_pop(yylr_recogniser *s, const yylr_pop *yypop) {
  if (YYLR_GRAPH_HAS_ROOM(yylr_pop, pops)) s->pops.at[s->pops.count++] = *yypop;
}

/* Takes a move down one edge, if there is room. */
static YYLR_INLINE int yylr_follow(yylr_recogniser *s, yylr_pop *yypop, unsigned edge) {
  if (!YYLR_GRAPH_HAS_ROOM(yylr_link, links)) return 0;
  YYLR_LINK(s->links.count).edge = edge;
  YYLR_LINK(s->links.count).next = yypop->children;
  yypop->children = s->links.count++;
  yypop->node = YYLR_EDGE(edge).to;
  yypop->traits |= YYLR_EDGE(edge).traits;
  yypop->left--;
  return 1;
}

/* The same with a copy of the move, which is left for later. */
static void yylr_branch(yylr_recogniser *s, yylr_pop yypop, unsigned edge) {
  if (yylr_follow(s, &yypop, edge)) yylr_push_pop(s, &yypop);
}

YYLR_NOINLINE static void yylr_descend(yylr_parser *ps, yylr_pop yypop) {
  yylr_recogniser *s = &ps->split;
  unsigned edge = yylr_edges_of(ps, yypop.node);
  yylr_node *node = &YYLR_NODE(yypop.node);
  if (yypop.node >= s->first_node && !node->depth) {
    if (!YYLR_GRAPH_HAS_ROOM(yylr_waiter, waiters)) return;
    s->waiters.at[s->waiters.count].yypop = yypop;
    s->waiters.at[s->waiters.count].next = node->waiting;
    node->waiting = s->waiters.count++;
  }
  for (; edge; edge = YYLR_EDGE(edge).sibling) yylr_branch(s, yypop, edge);
}

/* The first reading to fail gives the error. A GLR parser asks separate stacks instead, if they are not too many. */
static void yylr_note_death(yylr_recogniser *s, unsigned node) {
  if (!s->dead) s->dead = node;
}

static YYLR_INLINE void yylr_add_shifter(yylr_recogniser *s, unsigned node) {
  YYLR_NODE(node).next_shifter = s->shifters;
  s->shifters = node;
}

/* Starts a move of `node` on the stacks that lie below its new edge. Those that pop nothing start once.
   Returns whether *yypop, which has its move and its traits, is now under way. */
static YYLR_INLINE int yylr_start_move(yylr_recogniser *s, yylr_pop *yypop, unsigned node, unsigned edge, int is_new) {
  if (yypop->move < YYLR_REDUCE) {
    if (is_new) yylr_add_shifter(s, node);
    return 0;
  }
  if (yypop->move == YYLR_FAIL || !yylr_rule_lhs[yypop->move - YYLR_REDUCE] || yylr_cuts_short(s, yypop->move)) {
    yylr_note_death(s, node);
    return 0;
  }
#if XY_PREDICATES
  if (YYLR_HAS_PREDICATE(yypop->move)) yypop->traits |= YYLR_CHOOSES;
#endif
  yypop->node = node;
  yypop->left = yylr_rule_length[yypop->move - YYLR_REDUCE];
  yypop->children = 0;
  return yypop->left ? yylr_follow(s, yypop, edge) : is_new;
}

/* Leaves all the node's moves for later. */
static void yylr_start_moves(yylr_recogniser *s, unsigned node, unsigned edge, int is_new) {
  unsigned action = YYLR_NODE(node).action;
  unsigned choice = action > YYLR_FAIL ? YYLR_CHOICES(YYLR_FORK(action)) : 1;
  yylr_pop yypop;
  while (choice--) {
    yypop.move = action > YYLR_FAIL ? YYLR_CHOICE(YYLR_FORK(action), choice) : action;
    yypop.traits = action <= YYLR_FAIL ? 0u : choice ? 0u + YYLR_CHOOSES + YYLR_DEPARTS : 0u + YYLR_CHOOSES;
    if (yylr_start_move(s, &yypop, node, edge, is_new)) yylr_push_pop(s, &yypop);
  }
}

/* A reading has come to a node that another has made. */
static void yylr_join(yylr_recogniser *s, unsigned reading, unsigned node, unsigned below) {
  unsigned next = YYLR_NODE(below).incoming;
  s->has_branched = 1;
  while (next >= s->first_edge && YYLR_EDGE(next).from != node) next = YYLR_EDGE(next).rival;
  if (next >= s->first_edge) {
#if XY_NESTED && XY_WEIGHS_RULES
    if (yylr_outrank(s, next, reading)) return;
#endif
    YYLR_EDGE(reading).other = YYLR_EDGE(next).other;
    YYLR_EDGE(next).other = reading;
    s->has_packed = 1;
#if XY_NESTED
    s->is_stale |= YYLR_NODE(below).depth && yylr_choice_of(s, reading) < YYLR_EDGE(next).label;
#endif
    return;
  }
  yylr_connect(s, reading, node, below);
#if XY_NESTED
  if (yylr_label_edge(s, reading) != YYLR_NODE(node).label) YYLR_NODE(node).label = YYLR_MIXED;
#else
  YYLR_NODE(node).label = YYLR_MIXED;
#endif
  s->is_stale |= YYLR_NODE(node).incoming != 0;
  for (next = YYLR_NODE(node).waiting; next; next = s->waiters.at[next].next)
    yylr_branch(s, s->waiters.at[next].yypop, reading);
  yylr_start_moves(s, node, reading, 0);
}

/* Ends a move that has popped all its symbols. Returns whether *yypop is now the one move that follows from it. */
static YYLR_INLINE int yylr_finish_move(yylr_recogniser *s, yylr_pop *yypop) {
  unsigned below = yypop->node;
  unsigned state = yypop->move;
  unsigned node;
  unsigned edge;
  if (state >= YYLR_REDUCE) state = yylr_goto(YYLR_NODE(below).state, yylr_rule_lhs[state - YYLR_REDUCE]);
  if (!(edge = yylr_add_reading(s, yypop->move, yypop->children))) return 0;
  YYLR_EDGE(edge).traits = yypop->traits;
  node = s->node_of[state];
  if (node - s->first_node < s->nodes.count - s->first_node && YYLR_NODE(node).state == state &&
      !YYLR_NODE(node).depth) {
    yylr_join(s, edge, node, below);
    return 0;
  }
  if (!(node = yylr_add_node(s, state))) return 0;
  YYLR_NODE(node).action = yypop->move = yylr_any_action(state, s->token);
  YYLR_NODE(node).level = s->level;
  yylr_connect(s, edge, node, below);
  YYLR_NODE(node).label = yylr_label_edge(s, edge);
  s->node_of[state] = node;
  yypop->traits = 0;
  if (yypop->move <= YYLR_FAIL) return yylr_start_move(s, yypop, node, edge, 1);
  yylr_start_moves(s, node, edge, 1);
  return 0;
}

static YYLR_INLINE void yylr_clear_level(yylr_recogniser *s, int token) {
  /* The scanner has reported this one, and no reading takes it. */
  s->token = token == YYLR_ERROR_TOKEN ? YYLR_UNDEFINED_TOKEN : token;
  s->first_node = s->nodes.count;
  s->first_edge = s->edges.count;
  s->waiters.count = 1;
  s->shifters = s->dead = s->pops.count = 0;
  s->is_stale = 0;
#if XY_PREDICATES
  s->is_unseen = 0;
#endif
}

/* The node of the top of the real stack, or 0 if there is no room. */
static unsigned yylr_add_root(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  const unsigned node = yylr_add_real_node(ps, s->depth);
  if (!node) return 0;
  YYLR_NODE(node).action = yylr_any_action(YYLR_NODE(node).state, s->token);
  YYLR_NODE(node).label = YYLR_DEFAULT_MOVE(YYLR_NODE(node).action);
  return node;
}

/* Starts the level after `last_shifters`, or else the first, with `token` as its lookahead. */
static void yylr_start_level(yylr_parser *ps, int token) {
  yylr_recogniser *s = &ps->split;
  unsigned node = s->last_shifters;
  unsigned edge;
  yylr_pop shift;
  yylr_clear_level(s, token);
  if (!node) {
    if (!(node = yylr_add_root(ps))) return;
    edge = yylr_edges_of(ps, node);
    if (!s->is_full) yylr_start_moves(s, node, edge, 1);
    return;
  }
  shift.left = shift.children = 0;
  for (; node; node = YYLR_NODE(node).next_shifter) {
    shift.move = YYLR_DEFAULT_MOVE(YYLR_NODE(node).action);
    shift.traits = YYLR_NODE(node).action > YYLR_FAIL ? 0u + YYLR_CHOOSES : 0u;
    shift.node = node;
    yylr_push_pop(s, &shift);
  }
}

/* Makes the level's moves. Returns 0 if it must first know the predicate of the last of `pops`. */
static int yylr_run_level(yylr_parser *ps, int asks) {
  yylr_recogniser *s = &ps->split;
  YY_USE(asks);
  while (s->pops.count && !s->is_full) {
    yylr_pop yypop = s->pops.at[--s->pops.count];
    int goes_on = 1;
    /* Most moves have one way down, and one move after them. */
    while (goes_on) {
      if (yypop.left) {
        unsigned edge = yypop.node < s->first_node ? YYLR_NODE(yypop.node).edges : 0;
        goes_on = edge && !YYLR_EDGE(edge).sibling;
        if (goes_on) goes_on = yylr_follow(s, &yypop, edge);
        else yylr_descend(ps, yypop);
        continue;
      }
#if XY_PREDICATES
      if (asks && YYLR_HAS_PREDICATE(yypop.move) && !s->is_allowed) {
        yylr_push_pop(s, &yypop);
        return s->is_full;
      }
      s->is_allowed = 0;
#endif
      goes_on = yylr_finish_move(s, &yypop);
    }
  }
  return 1;
}

/* A join may change the label of a node or an edge after others have been made from it. */
static void yylr_relabel(yylr_recogniser *s) {
  int has_changed = s->is_stale;
  while (has_changed) {
    unsigned node;
    has_changed = 0;
    for (node = s->first_node; node < s->nodes.count; node++)
      if (!YYLR_NODE(node).depth) has_changed |= yylr_relabel_node(s, node);
  }
}
