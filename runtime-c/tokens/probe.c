/* Whether the parser can take a token next, after those that it has read ahead. The answer is exact: the token's
   reductions are tried on the states alone, along each choice of each fork.

   The trial's stacks are a graph on top of the real one. A node's number is its place on the real stack, or else
   `height` and the index of its first cell. A reduction makes a node of one cell. Only shifts are merged, into a node
   with a cell for each stack below, so a node is complete before any reduction passes through it. */

#if XY_FORKS
#define YYLR_MOVES(action) ((action) > YYLR_FAIL ? YYLR_CHOICES(YYLR_FORK(action)) : 1)
#define YYLR_NTH_MOVE(action, choice) ((action) > YYLR_FAIL ? YYLR_CHOICE(YYLR_FORK(action), choice) : (action))
#else
#define YYLR_MOVES(action) 1
#define YYLR_NTH_MOVE(action, choice) (action)
#endif
#if XY_FALLBACKS
#define YYLR_IS_TAKEN_AS_ITSELF(state, token) (yylr_taken_for(state, token) == (token))
#else
#define YYLR_IS_TAKEN_AS_ITSELF(state, token) 1
#endif

/* The most bytes of cells. */
#define YYLR_MAX_PROBE (YY_CAST(size_t, -1) / 4 < 0x8000000UL ? YY_CAST(size_t, -1) / 4 : 0x8000000UL)
/* In place of a pile, marks a cell that is not its node's first. */
#define YYLR_LATER_CELL (~0u)
/* Only hidden left recursion piles up so many empty phrases. */
#define YYLR_MAX_PILE 16

#define YYLR_PROBED_STATE(node) \
  ((node) < p->height ? YYLR_STATE_AT(ps->states + (node)) : p->cells[(node)-p->height].state)

/* Returns 0 if memory has run out. */
static int yylr_add_cell(yylr_probe *p, unsigned state, unsigned below, unsigned pile) {
  yylr_probe_cell *cell;
  if (YYLR_UNLIKELY(p->count == p->room)) {
    const size_t size = p->room * sizeof *cell;
    unsigned index;
    cell = size < YYLR_MAX_PROBE ? YY_CAST(yylr_probe_cell *, YYMALLOC(2 * size)) : YY_NULLPTR;
    if (!cell) return !(p->is_exhausted = 1);
    for (index = 0; index < p->count; index++) cell[index] = p->cells[index];
    if (p->cells != p->first_cells) YYFREE(p->cells);
    p->cells = cell;
    p->room *= 2;
  }
  cell = p->cells + p->count++;
  cell->state = state;
  cell->below = below;
  cell->other = 0;
  cell->shift = YYLR_FAIL;
  cell->pile = pile;
  return 1;
}

/* Pops `length` states from each stack of `node`, and takes the goto on `phrase`. */
static void yylr_probe_reduction(yylr_parser *ps, unsigned node, unsigned length, unsigned phrase) {
  yylr_probe *const p = &ps->probe;
  unsigned state, *recent, pile = 0;
  if (length && node >= p->height) {
    unsigned cell = node - p->height;
    do yylr_probe_reduction(ps, p->cells[cell].below, length - 1, phrase);
    while ((cell = p->cells[cell].other) != 0);
    return;
  }
  node -= length;
  state = yylr_goto(YYLR_PROBED_STATE(node), phrase);
  if (node >= p->height + p->first) pile = p->cells[node - p->height].pile + 1;
  /* A cell that is missed here is only followed twice. */
  recent = p->recent + (node * 31 + state) % YYLR_RECENT_CELLS;
  if (p->first <= *recent && *recent < p->count && p->cells[*recent].state == state && p->cells[*recent].below == node)
    return;
  *recent = p->count;
  if (pile <= YYLR_MAX_PILE) yylr_add_cell(p, state, node, pile);
}

/* Makes the reductions on `token` of the nodes from `first` on, and notes their shifts. If it only `asks`, it stops at
   the first that shifts the token as itself. Returns whether one has. */
static int yylr_probe_level(yylr_parser *ps, int token, int asks) {
  yylr_probe *const p = &ps->probe;
  unsigned cell;
  for (cell = p->first; cell < p->count && !p->is_exhausted; cell++) {
    const unsigned state = p->cells[cell].state, action = yylr_any_action(state, token);
    unsigned choice = 0;
    if (p->cells[cell].pile == YYLR_LATER_CELL) continue;
    do {
      const unsigned move = YYLR_NTH_MOVE(action, choice);
      if (move < YYLR_REDUCE) {
        if (asks && YYLR_IS_TAKEN_AS_ITSELF(state, token)) return 1;
        if (!asks) p->cells[cell].shift = move;
      } else if (move != YYLR_FAIL && yylr_may_follow(move - YYLR_REDUCE, token)) {
        yylr_probe_reduction(ps, p->height + cell, yylr_rule_length[move - YYLR_REDUCE],
                             yylr_rule_lhs[move - YYLR_REDUCE]);
      }
    } while (++choice < YYLR_MOVES(action));
  }
  return 0;
}
#if XY_QUEUE || XY_COMPLETION

/* Takes the stacks past a token that was read ahead. */
static void yylr_probe_past(yylr_parser *ps, int token) {
  yylr_probe *const p = &ps->probe;
  unsigned cell, node, end;
  if (token != YYLR_ERROR_TOKEN) yylr_probe_level(ps, token, 0);
  for (cell = p->first, end = p->count; cell < end; cell++) {
    const unsigned state = p->cells[cell].shift;
    if (state == YYLR_FAIL) continue;
    for (node = end; node < p->count && p->cells[node].state != state;) node++;
    if (!yylr_add_cell(p, state, p->height + cell, node < p->count ? YYLR_LATER_CELL : 0)) break;
    if (node + 1 == p->count) continue;
    p->cells[p->count - 1].other = p->cells[node].other;
    p->cells[node].other = p->count - 1;
  }
  p->first = end;
}
#endif
#if XY_QUEUE

/* The stacks are kept while one fork, split or repair reads on. */
#define YYLR_PROBE_ON_STUCK() (ps->probe.passed = 0)
#endif

/* Starts with `state` on the real stack's first `height` entries. */
static void yylr_start_probe(yylr_probe *p, ptrdiff_t height, unsigned state) {
  p->height = YY_CAST(unsigned, height);
  p->first = p->count = 0;
  yylr_add_cell(p, state, p->height - 1, 0);
}

/* Sets `is_exhausted` if memory has run out. */
YYLR_MAYBE_UNUSED YYLR_NOINLINE static int yylr_can_take(yylr_parser *ps, const yy_state_t *top, int token) {
  yylr_probe *const p = &ps->probe;
  unsigned state = YYLR_STATE_AT(top), count;
  int fits;
#if XY_QUEUE
  if (YYLR_UNLIKELY(ps->queue.count)) {
    if (!p->passed) yylr_start_probe(p, top - ps->states, state);
    while (p->passed < ps->queue.count) {
      const int code = yylr_peek(&ps->queue, p->passed++)->code;
      yylr_probe_past(ps, YYLR_TOKEN(code));
    }
  } else
#endif
  {
    /* Until a fork or an empty rule, there is one stack, and only its top is not the real one's. */
    for (;;) {
      const unsigned action = yylr_any_action(state, token), rule = action - YYLR_REDUCE;
      if (action < YYLR_REDUCE) return YYLR_IS_TAKEN_AS_ITSELF(state, token);
      if (action > YYLR_FAIL) break;
      if (action == YYLR_FAIL || !yylr_may_follow(rule, token)) return 0;
      if (!yylr_rule_length[rule]) break;
      top -= yylr_rule_length[rule] - 1;
      state = yylr_goto(YYLR_STATE_AT(top - 1), yylr_rule_lhs[rule]);
    }
    yylr_start_probe(p, top - ps->states, state);
  }
  count = p->count;
  fits = yylr_probe_level(ps, token, 1);
  p->count = count;
  return fits;
}
#if XY_DOUBTS_KEYWORDS

/* For a keyword that the tables may reduce on where only a name fits, the code of that name. Otherwise 0. */
XY_DOUBTFUL_KEYWORDS

#define YYLR_FALLBACK_ON_READ() \
  do { \
    const int read_kind = YYLR_TOKEN(yychar); \
    if (!YYLR_UNLIKELY(yylr_doubtful[read_kind]) || yylr_can_take(ps, top, read_kind)) break; \
    if (yylr_can_take(ps, top, yylr_fallback[read_kind])) YYLR_SET_CHAR(valid_char = yylr_doubtful[read_kind]); \
    if (ps->probe.is_exhausted) goto exhausted; \
  } while (0)
#endif
#if XY_ASKS_PARSER || XY_OFFERS_FITS

/* Whether the parser can take a token, if only as the name that it falls back to. */
static YYLR_INLINE int yylr_can_take_somehow(yylr_parser *ps, const yy_state_t *top, int kind) {
#if XY_FALLBACKS
  return yylr_can_take(ps, top, kind) || (yylr_fallback[kind] && yylr_can_take(ps, top, yylr_fallback[kind]));
#else
  return yylr_can_take(ps, top, kind);
#endif
}
#endif
#if XY_ASKS_PARSER

static int yyscan_ask_parser(yyscanner *yyscan, int kind) {
  yylr_parser *const ps = YY_CAST(yylr_parser *, yyscan->parser);
  int fits;
  if (!ps) return 1;
  fits = yylr_can_take_somehow(ps, ps->top, kind);
  if (ps->probe.is_exhausted) yyscan_fail(yyscan, "memory exhausted");
  return fits;
}

#if !XY_PUSH
#define YYLR_PROBE_ON_SCAN() (ps->top = top, YYSCAN_OWN->parser = ps)
#endif
#endif
