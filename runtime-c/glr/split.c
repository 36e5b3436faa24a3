/* At a split, a recogniser runs ahead from the real stack with no actions, and follows every reading
   until the choice is certain. The driver then replays the reading that won. */

#if XY_PREDICATES
XY_PREDICATE_TABLE
#define YYLR_HAS_PREDICATE(move) \
  ((move) >= YYLR_REDUCE && (move) < YYLR_FAIL && yylr_rule_has_predicate[(move)-YYLR_REDUCE])
#else
#define YYLR_HAS_PREDICATE(move) YYLR_FALSE
#endif

/* Only a limit that the user has set holds here: each token adds to the graph, which YYMAXSPLIT bounds. */
#ifdef YYLR_LOOKAHEAD_IS_DEFAULT
#define YYLR_SPLIT_IS_TOO_LONG YYLR_FALSE
#else
#define YYLR_SPLIT_IS_TOO_LONG (ps->queue.count >= YY_CAST(size_t, YYMAXLOOKAHEAD))
#endif

#include "glr/graph.c"

/* Whether a reading ends at this reduction, though the driver would go on to the error. */
static YYLR_INLINE int yylr_cuts_short(yylr_recogniser *s, unsigned move) {
  if (s->is_thorough || yylr_may_follow(move - YYLR_REDUCE, s->token)) return 0;
  return s->was_cut_short = 1;
}

#if XY_WEIGHS_RULES
XY_WEIGHT_TABLES
#define YYLR_RANK(reading) yylr_rule_dprec[YYLR_EDGE(reading).move - YYLR_REDUCE]

#endif
#if XY_NESTED
#include "glr/nested.c"
#else
#include "glr/ranks.c"
#endif

#include "glr/level.c"
#if XY_GLR

#include "glr/separate.c"
#endif

#include "glr/replay.c"
#if XY_PREDICATES

#include "glr/predicates.c"
#endif
#if XY_MERGES

#include "glr/merge.c"
#endif
#if XY_GLR

#include "glr/ambiguity.c"
#endif

static void yylr_start_token(yylr_parser *ps) {
  int code = yylr_token_at(ps, ps->split.level)->code;
#if XY_GLR
  if (ps->split.is_separate) {
    yylr_start_separately(ps, YYLR_TOKEN(code));
    return;
  }
#endif
  yylr_start_level(ps, YYLR_TOKEN(code));
}

/* Empties the graph. The split's token is at the front of the queue. */
static void yylr_clear_graph(yylr_parser *ps, unsigned depth) {
  yylr_recogniser *s = &ps->split;
  /* The room that one vector has taken may be what another needs this time. */
  if (s->is_full) {
    yylr_close_recogniser(s);
    yylr_open_recogniser(s);
  }
  if (!s->node_of) {
    s->node_of = YY_CAST(unsigned *, YYMALLOC(YYLR_REDUCE * sizeof(unsigned)));
    if (s->node_of) memset(s->node_of, 0, YYLR_REDUCE * sizeof(unsigned));
    else s->is_full = 1;
  }
  s->nodes.count = s->edges.count = s->links.count = 1;
  s->level = s->last_shifters = 0;
  s->is_running = 1;
  s->has_branched = s->has_packed = s->was_cut_short = 0;
  s->misfit = YYLR_NO_TOKEN;
  s->front = ps->queue.front;
  s->depth = depth;
#if XY_GLR
  s->height = depth;
#endif
}

/* The shared graph is faster. But a predicate sees the values of its own stack, and an action may free its values. */
YYLR_NOINLINE static void yylr_start_split(yylr_parser *ps, YYPTRDIFF_T depth) {
  yylr_clear_graph(ps, YY_CAST(unsigned, depth));
#if XY_PREDICATES
  /* A doomed reading may yet ask one. */
  ps->split.is_thorough = 1;
#else
  ps->split.is_thorough = 0;
#endif
#if XY_PREDICATES || XY_MERGES && !XY_SHARES_VALUES
  ps->split.is_separate = 1;
#elif XY_GLR
  ps->split.is_separate = 0;
#endif
#if XY_GLR
  ps->split.were_too_many = 0;
#endif
  yylr_start_token(ps);
}
#if XY_GLR

/* Starts again if separate stacks were too many, or if all the readings have failed: only separate stacks that run
   to their ends tell which of them fails last, and that one gives the error. Returns whether it did. */
static int yylr_restart(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  const int were_too_many = s->is_separate && s->is_full;
  const int is_inexact = s->is_separate ? s->was_cut_short : !s->were_too_many;
  if (!were_too_many && (s->shifters || s->is_full || !is_inexact)) return 0;
  YYDPRINTF((YYLR_STREAM, "Splitting again, with %s stacks\n", were_too_many ? "shared" : "separate"));
  yylr_clear_graph(ps, s->depth);
  s->is_separate = !were_too_many;
  s->were_too_many = were_too_many;
  s->is_thorough |= !were_too_many;
  yylr_start_token(ps);
  return 1;
}
#endif

/* Goes on with the token that has just joined the queue. */
static void yylr_take_token(yylr_parser *ps) {
  ps->split.level++;
  YYDPRINTF(
      (YYLR_STREAM, "Lookahead: token %u is %s\n", ps->split.level + 1, YYLR_NAME(YYLR_TOKEN(YYLR_NEWEST->code))));
  yylr_start_token(ps);
}
#if XY_ASKS_ALL_READINGS

/* Runs the level that has failed again for each token, to learn which of them some reading expects. Without LAC,
   a GLR parser lists those of the reading that gives the error, as Bison's does. */
static void yylr_find_expected(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  int misfit = s->token;
  int token;
  memset(s->expected, 0, sizeof s->expected);
  for (token = 0; token < YYNTOKENS && !s->is_full; token++) {
    yylr_start_level(ps, token);
    yylr_run_level(ps, 0);
    if (s->shifters) s->expected[token / 8] = YY_CAST(unsigned char, s->expected[token / 8] | 1 << token % 8);
  }
  if (!s->is_full) s->misfit = misfit;
}
#endif

static unsigned yylr_oldest_shifter(const yylr_recogniser *s, unsigned node) {
  while (YYLR_NODE(node).next_shifter) node = YYLR_NODE(node).next_shifter;
  return node;
}

/* A node that shifts the end of the input and then accepts, or 0. */
static unsigned yylr_find_acceptor(const yylr_recogniser *s) {
  unsigned node = s->token == YYLR_END_TOKEN ? s->shifters : 0;
  for (; node; node = YYLR_NODE(node).next_shifter) {
    unsigned next = yylr_any_action(YYLR_DEFAULT_MOVE(YYLR_NODE(node).action), YYLR_END_TOKEN);
    if (next >= YYLR_REDUCE && next < YYLR_FAIL && !yylr_rule_lhs[next - YYLR_REDUCE]) break;
  }
  return node;
}

/* Ends the recogniser's run, and has the driver follow the reading that ends in `end`. */
static unsigned yylr_conclude(yylr_parser *ps, unsigned end, int fails) {
  yylr_recogniser *s = &ps->split;
  s->is_running = 0;
#if XY_GLR
  s->uncounted = s->level + 1;
  s->last_top = end;
#endif
  YYDPRINTF((YYLR_STREAM, "Returning to deterministic operation.\n"));
  if (!yylr_start_replay(s, end, fails ? YYLR_FAIL : YYLR_DEFAULT_MOVE(YYLR_NODE(end).action))) return YYLR_OUT_OF_ROOM;
#if XY_MERGES
  if (s->has_packed && !yylr_plan_merges(ps)) return YYLR_OUT_OF_ROOM;
#endif
  return fails ? YYLR_ALL_FAILED : YYLR_RECOGNISED;
}

/* Finishes the level under way. YYLR_UNDECIDED asks for another token. */
YYLR_NOINLINE static unsigned yylr_recognise(yylr_parser *ps, int will_report) {
  yylr_recogniser *s = &ps->split;
  unsigned end;
  YY_USE(will_report);
#if XY_GLR
  do {
    if (!(s->is_separate ? yylr_run_separately(ps) : yylr_run_level(ps, 1))) return YYLR_MUST_ASK;
  } while (yylr_restart(ps));
#else
  yylr_run_level(ps, 0);
#endif
  if (s->is_full) return YYLR_OUT_OF_ROOM;
  if (!s->shifters) {
    /* Readings that reduce empty rules for ever have no place where they die. */
    end = s->dead ? s->dead : s->first_node;
#if XY_ASKS_ALL_READINGS
    if (will_report) yylr_find_expected(ps);
#endif
    return yylr_conclude(ps, end, 1);
  }
  yylr_relabel(s);
  if (yylr_is_decided(s)) {
#if XY_NESTED
    /* Without a join, the readings are a tree, and with one shifter it has one leaf. */
    if ((s->has_branched || YYLR_NODE(s->shifters).next_shifter) && !yylr_note_survivors(s)) return YYLR_OUT_OF_ROOM;
#endif
    return yylr_conclude(ps, yylr_oldest_shifter(s, s->shifters), 0);
  }
  end = yylr_find_acceptor(s);
#if XY_NESTED
  if (end) end = yylr_oldest_shifter(s, end);
#endif
  if (end) return yylr_conclude(ps, end, 0);
  if (s->level + 1 == ps->queue.count && (YYLR_SPLIT_IS_TOO_LONG || !yylr_reserve(&ps->queue, 2)))
    return YYLR_OUT_OF_ROOM;
  s->last_shifters = s->shifters;
  return YYLR_UNDECIDED;
}
