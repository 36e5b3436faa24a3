/* Trial parses, on stacks that share their lower parts with each other and with the real one.
   A stack goes by the number of its top cell, and the real stack's cells have the first numbers.
   The others are interned, so equal stacks have equal numbers. */

#define YYLR_FIRST_CELLS 512

/* These mark a cell that holds no state: a token that a fork has seen and the parser has not yet
   taken, or the record of a visit of its stack to a position. */
#define YYLR_WAITING 0x80000000UL
#define YYLR_VISIT 0x40000000UL

/* Marks such a record of yylr_reach, which has the result in place of a depth. */
#define YYLR_REACH 0x10000000UL

#define YYLR_NO_STACK (-1L)

YYLR_BEGIN_TYPES
typedef struct {
  yylr_repair_state *owner;
  const yy_state_t *real;
  long height, cell_count, steps;
  int is_exhausted;
  /* Where a run stopped: `shifted` tokens on, with these states on the stack `base`. */
  int shifted, pushed_count;
  long base;
  yylr_state pushed[YYLR_MAX_PUSHED];
#if XY_SPLITS
  /* The split at which it stopped, if it did; the choice that the next run starts with, or YYLR_FAIL. */
  unsigned split, first_move;
#endif
} yylr_stacks;
YYLR_END_TYPES

enum yylr_stop { YYLR_WAITS, YYLR_FAILS, YYLR_LOOPS, YYLR_SPLITS };

#define YYLR_CELL(s, stack) (s)->owner->cells[(stack) - (s)->height]

static unsigned long yylr_content(const yylr_stacks *s, long stack) {
  return stack < s->height ? YYLR_STATE_AT(s->real + stack) : YYLR_CELL(s, stack).content;
}

static long yylr_below(const yylr_stacks *s, long stack) {
  return stack < s->height ? stack - 1 : YYLR_CELL(s, stack).below;
}

static long yylr_depth(const yylr_stacks *s, long stack) {
  return stack < s->height ? stack : YYLR_CELL(s, stack).depth;
}

static void yylr_start_stacks(yylr_stacks *s, yylr_parser *ps, const yy_state_t *top) {
  s->owner = &ps->repair;
  s->real = ps->states;
  YY_IGNORE_USELESS_CAST_BEGIN
  s->height = YY_CAST(long, top - ps->states) + 1;
  YY_IGNORE_USELESS_CAST_END
  s->cell_count = s->steps = 0;
  s->is_exhausted = 0;
#if XY_SPLITS
  s->first_move = YYLR_FAIL;
#endif
}

static long *yylr_chain(yylr_repair_state *owner, long below, unsigned long content) {
  unsigned long hash = (YY_CAST(unsigned long, below) * 40503UL + content) * 2654435761UL;
  return &owner->cells[(hash >> 12) & YY_CAST(unsigned long, owner->cell_room - 1)].head;
}

/* Moves the cells to a block with room for `room`, a power of two. */
static int yylr_move_cells(yylr_stacks *s, long room) {
  yylr_repair_state *owner = s->owner;
  yylr_cell *cells = YY_CAST(yylr_cell *, YYMALLOC(YY_CAST(size_t, room) * sizeof *cells));
  long index;
  if (!cells) return !(s->is_exhausted = 1);
  for (index = 0; index < s->cell_count; index++) cells[index] = owner->cells[index];
  if (owner->cells) YYFREE(owner->cells);
  owner->cells = cells;
  owner->cell_room = room;
  for (index = 0; index < room; index++) cells[index].head = -1;
  for (index = 0; index < s->cell_count; index++) {
    long *head = yylr_chain(owner, cells[index].below, cells[index].content);
    cells[index].chain = *head;
    *head = index;
  }
  return 1;
}

/* The stack that has `content` on top of `below`. Out of memory, any stack. */
static long yylr_intern(yylr_stacks *s, long below, unsigned long content) {
  yylr_repair_state *owner = s->owner;
  long *head, index;
  yylr_cell *cell;
  if (below + 1 < s->height && YYLR_STATE_AT(s->real + below + 1) == content) return below + 1;
  if (s->cell_count == owner->cell_room && !yylr_move_cells(s, 4 * owner->cell_room)) return 0;
  head = yylr_chain(owner, below, content);
  for (index = *head; index >= 0; index = cell->chain) {
    cell = &owner->cells[index];
    if (cell->below == below && cell->content == content) return s->height + index;
  }
  cell = &owner->cells[s->cell_count];
  cell->below = below;
  cell->content = content;
  cell->depth = yylr_depth(s, below) + 1;
  cell->chain = *head;
  *head = s->cell_count++;
  return s->height + *head;
}

/* Whether this is the first time that `stack` stands at `position`. */
static int yylr_visit(yylr_stacks *s, long stack, int position) {
  long known = s->cell_count;
  yylr_intern(s, stack, YYLR_VISIT | YY_CAST(unsigned long, position));
  return s->cell_count > known;
}
#if XY_LOOKS

/* The choice of a fork before the `count` tokens after its own, or the fork if they are too few. */
static unsigned yylr_try_fork(unsigned action, const int *tokens, int count) {
  unsigned look = yylr_fork_start[YYLR_FORK(action)];
  while (count--) {
    look = yylr_look(look, YY_CAST(size_t, *tokens++));
    if (look >= YYLR_LOOKS) return YYLR_CHOICE(YYLR_FORK(action), look - YYLR_LOOKS);
  }
  return action;
}
#endif

#if XY_STOPS
#if XY_SEVERAL_STARTS
#define YYLR_BOTTOM 1
#else
#define YYLR_BOTTOM 0
#endif
#define YYLR_RESTART(s) YYLR_STATE_AT((s)->real + YYLR_BOTTOM)

#endif
/* Parses `tokens` from `stack`. To settle is to go on with the reductions that need no token. */
static enum yylr_stop yylr_run(yylr_stacks *s, long stack, const int *tokens, int count, int settle) {
  unsigned state = YY_CAST(unsigned, yylr_content(s, stack));
  int shifted = 0, pushed = 0, spins = 0;
  enum yylr_stop stop = YYLR_WAITS;
  while (shifted < count || (settle && state >= YYLR_UNREAD)) {
    unsigned action = yylr_any_action(state, shifted < count ? tokens[shifted] : YYLR_END_TOKEN);
#if XY_SPLITS
    if (s->first_move != YYLR_FAIL) action = s->first_move;
    s->first_move = YYLR_FAIL;
    if (YYLR_IS_SPLIT(action)) {
      s->split = action;
      stop = YYLR_SPLITS;
      break;
    }
#endif
#if XY_LOOKS
    if (action > YYLR_FAIL) action = yylr_try_fork(action, tokens + shifted + 1, count - shifted - 1);
    if (action > YYLR_FAIL) break;
#endif
#if XY_STOPS
    /* After YYACCEPT the next parse starts, for which the end of the input is no mistake. */
    if (shifted < count && tokens[shifted] == YYLR_END_TOKEN && state == YYLR_RESTART(s) &&
        (pushed || stack != YYLR_BOTTOM)) {
      shifted = count;
      break;
    }
    if (YYLR_REDUCE <= action && action < YYLR_FAIL && yylr_rule_stops[action - YYLR_REDUCE]) {
      if (!settle) break;
      stack = YYLR_BOTTOM;
      pushed = 0;
      state = YYLR_RESTART(s);
    } else
#endif
        if (action < YYLR_REDUCE) {
      state = action;
      shifted++;
      spins = 0;
    } else if (action == YYLR_FAIL) {
      s->shifted = shifted;
      return YYLR_FAILS;
    } else {
      unsigned nonterminal = yylr_rule_lhs[action - YYLR_REDUCE];
      if (!nonterminal) {
        shifted = count;
        break;
      }
      for (pushed -= yylr_rule_length[action - YYLR_REDUCE]; pushed < 0; pushed++, spins = 0)
        stack = yylr_below(s, stack);
      state = yylr_goto(pushed ? s->pushed[pushed - 1] : yylr_content(s, stack), nonterminal);
    }
    if (++spins > YYLR_MAX_SPINS || pushed == YYLR_MAX_PUSHED) {
      s->steps += YYLR_MAX_SPINS;
      return YYLR_LOOPS;
    }
    s->pushed[pushed++] = YY_CAST(yylr_state, state);
  }
  s->base = stack;
  s->pushed_count = pushed;
  s->shifted = shifted;
  return stop;
}

/* Fills the end of `room` with the tokens that wait on a stack, and `token`, and takes them off it. Returns
   how many they are, or 0 if too many. */
static int yylr_take_waiting(yylr_stacks *s, long *stack, int token, int *room) {
  int *tokens = room + YYLR_MAX_WAITING - 1, count = 1;
  *tokens = token;
#if XY_LOOKS
  for (; yylr_content(s, *stack) & YYLR_WAITING; *stack = yylr_below(s, *stack)) {
    if (count++ == YYLR_MAX_WAITING) return 0;
    *--tokens = YY_CAST(int, yylr_content(s, *stack) & ~YYLR_WAITING);
  }
#endif
  s->steps += count + yylr_depth(s, *stack) / YYLR_STATES_PER_STEP;
  return count;
}

/* The stack at which a run stopped, with those of its `count` tokens waiting that it has not shifted. */
static long yylr_add_waiting(yylr_stacks *s, const int *tokens, int count) {
  long stack = s->base;
  int index;
  for (index = 0; index < s->pushed_count; index++) stack = yylr_intern(s, stack, s->pushed[index]);
  for (index = s->shifted; index < count; index++)
    stack = yylr_intern(s, stack, YYLR_WAITING | YY_CAST(unsigned long, tokens[index]));
  return stack;
}

#if XY_SPLITS
#include "repair/readings.c"
#else
/* The stack after `token`, if it fits. */
static long yylr_feed(yylr_stacks *s, long stack, int token) {
  int room[YYLR_MAX_WAITING], count = yylr_take_waiting(s, &stack, token, room);
  const int *tokens = room + YYLR_MAX_WAITING - count;
  if (!count || yylr_run(s, stack, tokens, count, 1) != YYLR_WAITS) return YYLR_NO_STACK;
  stack = yylr_add_waiting(s, tokens, count);
  return s->is_exhausted ? YYLR_NO_STACK : stack;
}
#endif

/* Whether a trial joins an earlier one here. If so, `position` becomes where that stopped. */
static int yylr_joins(yylr_stacks *s, long stack, int *position) {
  const long known = s->height + s->cell_count;
  const long mark = yylr_intern(s, stack, YYLR_VISIT | YYLR_REACH | YY_CAST(unsigned long, *position));
  if (mark < known) *position = YY_CAST(int, yylr_depth(s, mark));
  return mark < known;
}

/* Ends the trial that has made the cells from `index` on. */
static int yylr_stop_at(yylr_stacks *s, long index, int position) {
  for (; index < s->cell_count; index++)
    if (s->owner->cells[index].content & YYLR_VISIT) s->owner->cells[index].depth = position;
  return position;
}

/* The index of the first of `tokens`, from `position` on, that does not fit. A trial ends where it joins an earlier one. */
static int yylr_reach(yylr_stacks *s, long stack, const int *tokens, int count, int position) {
  const long first = s->cell_count;
  while (position < count && (stack = yylr_feed(s, stack, tokens[position])) != YYLR_NO_STACK) {
    position++;
    if (yylr_joins(s, stack, &position)) break;
  }
  return yylr_stop_at(s, first, position);
}
#if XY_FALLBACKS

/* Whether a keyword has led from `stack` to `after` only as a name. */
#define YYLR_IS_TAKEN_FOR_NAME(s, stack, token, after) \
  (yylr_fallback[token] && yylr_feed(s, stack, yylr_fallback[token]) == (after))
#endif
