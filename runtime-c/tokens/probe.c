/* Whether the parser can take a token next, after those that it has read ahead. The answer is exact: the token's
   reductions are tried on the states alone, along each choice of each fork.

   The trial's stacks are a graph on top of the real one, with one node for each state after each token. A node's number
   is its place on the real stack, or else `height` and the index of its cell. Reductions wait as cells too. A node
   keeps those that have come to it, and so follows each once along each link, even a link that it gains later. */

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

/* Returns null if memory has run out. */
static yylr_probe_cell *yylr_add_cell(yylr_probe *p, unsigned role, unsigned node, unsigned next) {
  yylr_probe_cell *cell;
  if (YYLR_UNLIKELY(p->count == p->room)) {
    const size_t size = p->room * sizeof *cell;
    unsigned index;
    cell = size < YYLR_MAX_PROBE ? YY_CAST(yylr_probe_cell *, YYMALLOC(2 * size)) : YY_NULLPTR;
    p->is_exhausted |= !cell;
    if (!cell) return cell;
    for (index = 0; index < p->count; index++) cell[index] = p->cells[index];
    if (p->cells != p->first_cells) YYFREE(p->cells);
    p->cells = cell;
    p->room *= 2;
  }
  cell = p->cells + p->count++;
  cell->role = role;
  cell->node = node;
  cell->next = next;
  return cell;
}

static void yylr_add_pop(yylr_probe *p, unsigned node, unsigned length, unsigned phrase) {
  yylr_probe_cell *const cell = yylr_add_cell(p, YYLR_POP_CELL, node, 0);
  if (!cell) return;
  cell->length = length;
  cell->phrase = phrase;
}

/* Puts `state` on `below`. Returns the cell of its node, unless memory has run out. */
static unsigned yylr_probe_join(yylr_probe *p, unsigned state, unsigned below) {
  unsigned at = p->newest;
  while (at && p->cells[at].state != state) at = p->cells[at].next;
  if (!at) {
    yylr_probe_cell *const cell = yylr_add_cell(p, YYLR_NODE_CELL, 0, p->newest);
    if (!cell) return 0;
    cell->state = state;
    cell->links = cell->pops = 0;
    cell->shift = YYLR_FAIL;
    at = p->newest = p->count - 1;
  }
  if (yylr_add_cell(p, YYLR_LINK_CELL, below, p->cells[at].links)) p->cells[at].links = p->count - 1;
  return at;
}

/* Whether the cell `at` is a pop of the token in hand that has come to `node` before the cell `now`. */
static int yylr_is_done(const yylr_probe *p, unsigned at, unsigned node, unsigned now) {
  return p->fresh <= at && at < now && p->cells[at].role == YYLR_POP_CELL && p->cells[at].node == node;
}

/* Takes one step of the pop in the cell `now`. */
static void yylr_probe_pop(yylr_parser *ps, unsigned now) {
  yylr_probe *const p = &ps->probe;
  yylr_probe_cell *const pop = p->cells + now;
  const unsigned length = pop->length, phrase = pop->phrase;
  unsigned node = pop->node, at, state;
  if (node >= p->height) {
    yylr_probe_cell *const own = p->cells + (node - p->height);
    /* What an earlier token has left there is stale. */
    if (!yylr_is_done(p, own->pops, node, now)) own->pops = 0;
    for (at = own->pops; at; at = p->cells[at].next)
      if (p->cells[at].length == length && p->cells[at].phrase == phrase) return;
    pop->next = own->pops;
    own->pops = now;
    if (length) {
      for (at = own->links; at; at = p->cells[at].next) yylr_add_pop(p, p->cells[at].node, length - 1, phrase);
      return;
    }
    state = own->state;
  } else {
    /* A pop that is missed here is only followed twice. */
    unsigned *const recent = p->recent + ((node - length) * 31 + phrase) % YYLR_RECENT_CELLS;
    pop->node = node -= length;
    if (yylr_is_done(p, *recent, node, now) && p->cells[*recent].phrase == phrase) return;
    *recent = now;
    state = YYLR_STATE_AT(ps->states + node);
  }
  at = yylr_probe_join(p, yylr_goto(state, phrase), node);
  if (p->is_exhausted) return;
  for (at = p->cells[at].pops; at; at = p->cells[at].next)
    if (p->cells[at].length) yylr_add_pop(p, node, p->cells[at].length - 1, p->cells[at].phrase);
}

/* Makes the reductions on `token` of the nodes from `first` on, and notes their shifts. If it only `asks`, it stops at
   the first that shifts the token as itself. Returns whether one has. */
static int yylr_probe_level(yylr_parser *ps, int token, int asks) {
  yylr_probe *const p = &ps->probe;
  unsigned cell;
  p->fresh = p->count;
  p->newest = 0;
  for (cell = p->first; cell < p->count && !p->is_exhausted; cell++) {
    unsigned state, action, choice = 0;
    if (p->cells[cell].role == YYLR_POP_CELL) yylr_probe_pop(ps, cell);
    if (p->cells[cell].role != YYLR_NODE_CELL) continue;
    state = p->cells[cell].state;
    action = yylr_any_action(state, token);
    do {
      const unsigned move = YYLR_NTH_MOVE(action, choice);
      if (move < YYLR_REDUCE) {
        if (asks && YYLR_IS_TAKEN_AS_ITSELF(state, token)) return 1;
        if (!asks) p->cells[cell].shift = move;
      } else if (move != YYLR_FAIL && yylr_may_follow(move - YYLR_REDUCE, token)) {
        yylr_add_pop(p, p->height + cell, yylr_rule_length[move - YYLR_REDUCE], yylr_rule_lhs[move - YYLR_REDUCE]);
      }
    } while (++choice < YYLR_MOVES(action));
  }
  return 0;
}
#if XY_QUEUE || XY_COMPLETION

/* Takes the stacks past a token that was read ahead. */
static void yylr_probe_past(yylr_parser *ps, int token) {
  yylr_probe *const p = &ps->probe;
  unsigned cell, end;
  if (token != YYLR_ERROR_TOKEN) yylr_probe_level(ps, token, 0);
  p->newest = 0;
  for (cell = p->first, end = p->count; cell < end; cell++)
    if (p->cells[cell].role == YYLR_NODE_CELL && p->cells[cell].shift != YYLR_FAIL)
      yylr_probe_join(p, p->cells[cell].shift, p->height + cell);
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
  p->first = p->count = p->newest = 0;
  yylr_probe_join(p, state, p->height - 1);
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

#if XY_RESCANS
static int yylr_trial_takes(void *trial, int kind);

#endif
static int yyscan_ask_parser(yyscanner *yyscan, int kind) {
  yylr_parser *const ps = YY_CAST(yylr_parser *, yyscan->parser);
  int fits;
#if XY_RESCANS
  if (!ps) return !yyscan->trial || yylr_trial_takes(yyscan->trial, kind);
#else
  if (!ps) return 1;
#endif
  fits = yylr_can_take_somehow(ps, ps->top, kind);
  if (ps->probe.is_exhausted) yyscan_fail(yyscan, "memory exhausted");
  return fits;
}

#if !XY_PUSH
#define YYLR_PROBE_ON_SCAN() (ps->top = top, YYSCAN_OWN->parser = ps)
#endif
#endif
