/* A level of the recogniser that keeps its stacks separate, in the order that Bison's traces show. Two stacks share
   only what lies below the point where they parted, and join only when they are equal. So each node has one edge,
   and each reading has its own value for a phrase that it parsed after it parted from the others.

   The work can grow exponentially. Past YYLR_MAX_SEPARATE records, the recogniser starts again with a shared graph. */

#define YYLR_RECORDS_PER_TOKEN 64
#if XY_TREE
#define YYLR_MAX_SEPARATE (10000 + YYLR_RECORDS_PER_TOKEN * YY_CAST(size_t, s->level))
#else
#define YYLR_MAX_SEPARATE (YY_CAST(size_t, YYMAXDEPTH) + YYLR_RECORDS_PER_TOKEN * YY_CAST(size_t, s->level))
#endif

#define YYLR_TURN (s->turns.at[s->turns.count - 1])
#define YYLR_MOVING_STACK (s->stacks.at[YYLR_TURN.stack])
#define YYLR_IS_IN_LEVEL(node) ((node) >= s->first_node && !YYLR_NODE(node).depth)

static void yylr_add_stack(yylr_recogniser *s, unsigned node) {
  if (YYLR_GRAPH_HAS_ROOM(unsigned, stacks)) s->stacks.at[s->stacks.count++] = node;
}

static void yylr_start_turn(yylr_recogniser *s, unsigned stack) {
  if (!YYLR_GRAPH_HAS_ROOM(yylr_turn, turns)) return;
  s->turns.count++;
  YYLR_TURN.stack = stack;
  YYLR_TURN.choice = 1;
}

/* Makes `node` the top of the stack whose turn it is, or ends that stack if `node` is 0. */
static void yylr_set_top(yylr_recogniser *s, unsigned node) {
  unsigned old = YYLR_MOVING_STACK;
  YYLR_MOVING_STACK = node;
  if (node) YYLR_NODE(node).holders++;
  while (YYLR_IS_IN_LEVEL(old) && !--YYLR_NODE(old).holders) old = YYLR_BELOW(old);
}

/* Puts a new node on `below`, with `edge` for its symbol. Returns 0 if there is no room. */
static unsigned yylr_add_top(yylr_recogniser *s, unsigned state, unsigned edge, unsigned below) {
  const unsigned node = edge ? yylr_add_node(s, state) : 0;
  if (!node) return 0;
  YYLR_NODE(node).action = yylr_any_action(state, s->token);
  YYLR_NODE(node).level = s->level;
  YYLR_NODE(node).holders = 1;
  YYLR_EDGE(edge).traits |= YYLR_CHOOSES;
  YYLR_EDGE(edge).first = edge;
  yylr_connect(s, edge, node, below);
  return node;
}

/* Starts a level: each stack that is left shifts the token before it. The first level has the real stack alone. */
static void yylr_start_separately(yylr_parser *ps, int token) {
  yylr_recogniser *s = &ps->split;
  const unsigned count = s->level ? s->stacks.count : 0;
  unsigned stack;
  yylr_clear_level(s, token);
  s->stacks.count = s->turns.count = s->next_stack = 0;
#if XY_PREDICATES
  s->is_unseen = s->level > 0;
#endif
  if (!s->level) yylr_add_stack(s, yylr_add_root(ps));
  for (stack = 0; stack < count; stack++) {
    const unsigned node = s->stacks.at[stack];
    const unsigned shift = node ? YYLR_DEFAULT_MOVE(YYLR_NODE(node).action) : 0;
    if (node) yylr_add_stack(s, yylr_add_top(s, shift, yylr_add_reading(s, shift, 0), node));
  }
}

/* Pops the symbols of a reduction off the stack whose turn it is, and leaves the rest of the move in `pops`. */
static void yylr_pop_separately(yylr_parser *ps, unsigned move) {
  yylr_recogniser *s = &ps->split;
  const yylr_node *top = &YYLR_NODE(YYLR_MOVING_STACK);
  yylr_pop yypop;
  yypop.move = move;
  yypop.node = YYLR_MOVING_STACK;
  yypop.left = yylr_rule_length[move - YYLR_REDUCE];
  yypop.children = 0;
  yypop.traits = top->state < YYLR_UNREAD ? 0u + YYLR_SEES_TOKEN : YYLR_EDGE(top->edges).traits;
  while (yypop.left) {
    const unsigned edge = yylr_edges_of(ps, yypop.node);
    const unsigned traits = yypop.traits;
    if (!edge || !yylr_follow(s, &yypop, edge)) return;
    yypop.traits = traits;
  }
  yylr_set_top(s, yypop.node);
  yylr_push_pop(s, &yypop);
}

/* Ends a reduction. If another stack still holds the same node, that gets one more reading, and this stack ends. */
static void yylr_push_separately(yylr_recogniser *s, const yylr_pop *yypop) {
  const unsigned below = yypop->node;
  const unsigned state = yylr_goto(YYLR_NODE(below).state, yylr_rule_lhs[yypop->move - YYLR_REDUCE]);
  const unsigned reading = yylr_add_reading(s, yypop->move, yypop->children);
  unsigned edge = YYLR_NODE(below).incoming;
  if (!reading) return;
  YYLR_EDGE(reading).traits = yypop->traits;
  while (edge >= s->first_edge && (YYLR_IS_REAL(edge) || YYLR_NODE(YYLR_EDGE(edge).from).state != state))
    edge = YYLR_EDGE(edge).rival;
  if (edge >= s->first_edge && YYLR_NODE(YYLR_EDGE(edge).from).holders) {
    YYLR_EDGE(reading).other = YYLR_EDGE(edge).first;
    YYLR_EDGE(edge).first = reading;
    s->has_packed = 1;
    yylr_set_top(s, 0);
  } else {
    YYLR_MOVING_STACK = yylr_add_top(s, state, reading, below);
    YYLR_TURN.choice = 1;
  }
}

/* Makes the next move of the stack whose turn it is. At a fork, each choice but the default gets a new stack,
   which moves first. */
static void yylr_take_turn(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  const unsigned node = YYLR_MOVING_STACK;
  const unsigned action = node ? YYLR_NODE(node).action : 0;
  const unsigned move = YYLR_DEFAULT_MOVE(action);
#if XY_PREDICATES
  if (node && YYLR_NODE(node).state < YYLR_UNREAD) s->is_unseen = 0;
#endif
  if (action > YYLR_FAIL && YYLR_TURN.choice < YYLR_CHOICES(YYLR_FORK(action))) {
    const unsigned choice = YYLR_TURN.choice++;
    YYLR_NODE(node).holders++;
    yylr_add_stack(s, node);
    yylr_start_turn(s, s->stacks.count - 1);
    if (!s->is_full) yylr_pop_separately(ps, YYLR_CHOICE(YYLR_FORK(action), choice));
  } else if (!node || move < YYLR_REDUCE) {
    s->turns.count--;
  } else if (move == YYLR_FAIL || !yylr_rule_lhs[move - YYLR_REDUCE] || yylr_cuts_short(s, move)) {
    s->dead = node;
    yylr_set_top(s, 0);
  } else {
    yylr_pop_separately(ps, move);
  }
}

/* Makes the level's moves. Returns 0 if it must first know the predicate of the move in `pops`. A stack that is
   new in this level has a second turn, as in Bison, and so may find a reading twice. */
static int yylr_run_separately(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  unsigned stack;
  while (!s->is_full) {
    if (s->pops.count) {
#if XY_PREDICATES
      if (YYLR_HAS_PREDICATE(s->pops.at->move) && !s->is_allowed) return 0;
      s->is_allowed = 0;
#endif
      yylr_push_separately(s, &s->pops.at[--s->pops.count]);
      s->is_full |= s->edges.count > YYLR_MAX_SEPARATE;
    } else if (s->turns.count) {
      yylr_take_turn(ps);
    } else if (s->next_stack < s->stacks.count) {
      yylr_start_turn(s, s->next_stack++);
    } else {
      break;
    }
  }
  for (stack = 0; stack < s->stacks.count; stack++)
    if (s->stacks.at[stack]) yylr_add_shifter(s, s->stacks.at[stack]);
  return 1;
}
