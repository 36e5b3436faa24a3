/* What the recogniser keeps. Its records name each other by index, and 0 is none. */

/* The top of some stacks. A cell of the real stack gets a node once a reduction reaches it. */
typedef struct {
  /* Its state, and what that does on the token after it. */
  unsigned state;
  unsigned action;
  /* How many tokens were shifted since the split. */
  unsigned level;
  /* On the real stack, its place from 1. Otherwise 0. */
  unsigned depth;
  /* The newest of the edges that leave it and that reach it, and of the reductions that wait on it. */
  unsigned edges;
  unsigned incoming;
  unsigned waiting;
  unsigned next_shifter;
  /* What all its stacks have in common, or YYLR_MIXED. */
  unsigned label;
#if XY_NESTED
  /* 1 + the move that all the surviving readings make here, or YYLR_MIXED. */
  unsigned chosen;
  int is_alive;
#else
  /* While stacks are separate, how many of them end here, and how many nodes that some stack holds lie on this one. */
  unsigned holders;
#endif
} yylr_node;

/* A reading passes a fork or a predicate, so the replay must look into it; at some fork it leaves yacc's default.
   An edge is in a reading that has survived. A separate stack had looked at the next token when it made the move. */
enum { YYLR_CHOOSES = 1, YYLR_DEPARTS = 2, YYLR_SURVIVES = 4, YYLR_SEES_TOKEN = 8 };

/* A symbol between two nodes, with one reading of it. Each further reading is a record with no nodes. */
typedef struct {
  unsigned from;
  unsigned to;
  /* The next older edge with the same `from`, and with the same `to`. */
  unsigned sibling;
  unsigned rival;
  /* The shift or reduction that made it, or YYLR_FAIL on the real stack; its first link; the next reading. */
  unsigned move;
  unsigned children;
  unsigned other;
  /* Those of its first reading. */
  unsigned traits;
#if XY_NESTED
  /* If it leads to the real stack, the choice that its best reading made at the split. */
  unsigned label;
#else
  /* The first of its readings, once they are in the order in which they are merged. */
  unsigned first;
#if XY_MERGES
  /* How many readings need its value, and 1 + the place where that is kept. */
  unsigned uses;
  unsigned slot;
#endif
#endif
} yylr_edge;

/* A reading's symbols, from left to right. */
typedef struct {
  unsigned edge;
  unsigned next;
} yylr_link;

/* A move under way. It has come down to `node`, and has `left` more symbols to pop. */
typedef struct {
  unsigned move;
  unsigned node;
  unsigned left;
  unsigned children;
  unsigned traits;
} yylr_pop;

/* A move that has come down to a node which may yet get more edges. */
typedef struct {
  yylr_pop yypop;
  unsigned next;
} yylr_waiter;

#if XY_GLR
/* A separate stack that is making its moves, and the next choice to try at its fork. */
typedef struct {
  unsigned stack;
  unsigned choice;
} yylr_turn;

#endif
/* An edge on the way of a walk through the forest: the reading that it is in, and that one's next link. */
typedef struct {
  unsigned edge;
  unsigned reading;
  unsigned link;
#if XY_GLR
  /* The depth of the stack below its symbol. */
  unsigned base;
#endif
#if XY_MERGES
  /* Whether the reading's move is made, and 1 + the place of the value of the readings before it. */
  unsigned is_made;
  unsigned held;
#endif
} yylr_frame;

#define YYLR_VECTOR(type, name) \
  struct { \
    type *at; \
    unsigned count; \
    unsigned room; \
  } name

typedef struct {
  YYLR_VECTOR(yylr_node, nodes);
  YYLR_VECTOR(yylr_edge, edges);
  YYLR_VECTOR(yylr_link, links);
  YYLR_VECTOR(yylr_pop, pops);
  YYLR_VECTOR(yylr_waiter, waiters);
  YYLR_VECTOR(yylr_frame, frames);
  /* For each state, what may be its node in this level. */
  unsigned *node_of;
  size_t bytes;
  int is_running;
  int is_full;
  /* Where in the queue the token of the split is, and the depth of the real stack. */
  size_t front;
  unsigned depth;

  /* The level under way: its token, and its first node and edge. */
  unsigned level;
  unsigned first_node;
  unsigned first_edge;
  int token;
  /* Its nodes that shift the token, newest first; those of the level before; a node where a reading died. */
  unsigned shifters;
  unsigned last_shifters;
  unsigned dead;
  /* Whether this level's labels may be wrong; whether readings have met in a node since the split, and in an edge. */
  int is_stale;
  int has_branched;
  int has_packed;
  /* Whether doomed readings must run to their ends, and whether one has not. See followers.c. */
  int is_thorough;
  int was_cut_short;

#if XY_GLR
  /* Whether the stacks are kept separate, and whether they were too many for that. */
  int is_separate;
  int were_too_many;
  /* Their tops, or 0 for those that have ended; the first that has not had its turn. */
  YYLR_VECTOR(unsigned, stacks);
  unsigned next_stack;
  YYLR_VECTOR(yylr_turn, turns);
  /* As in Bison, the tokens that are shifted while split do not count toward the end of a recovery. */
  unsigned uncounted;
  /* Two readings of the phrase that was last found ambiguous. */
  unsigned clash[2];

#endif
  /* The replay has come to the node `at`. It ends with `last_move` in the node `end`. */
  unsigned at;
  unsigned end;
  unsigned last_move;
#if XY_GLR
  /* The depth of the stack at that point. */
  unsigned height;
  /* What `end` was at the start, or 0 once the driver has read on or left the replay. */
  unsigned last_top;
#endif
  /* The token that no reading could take, or YYLR_NO_TOKEN. */
  int misfit;
#if !XY_SIMPLE_ERRORS
  unsigned char expected[YYNTOKENS / 8 + 1];
#endif
#if XY_PREDICATES
  /* Whether the predicate of the next pop has held, and that of the move which a fork was last given. */
  int is_allowed;
  int was_allowed;
  /* Whether no stack has needed this level's token. If predicates end them all, the error comes before it. */
  int is_unseen;
#endif
#if XY_MERGES
  int is_merging;
  int holds_token;
  unsigned open_merges;
  /* The depths at which the stack holds a copy of a value that is another's. */
  YYLR_VECTOR(unsigned, copies);
#endif
} yylr_recogniser;

static void yylr_open_recogniser(yylr_recogniser *s) {
  static yylr_recogniser blank;
  *s = blank;
  s->misfit = YYLR_NO_TOKEN;
}

static void yylr_close_recogniser(yylr_recogniser *s) {
  if (s->nodes.at) YYFREE(s->nodes.at);
  if (s->edges.at) YYFREE(s->edges.at);
  if (s->links.at) YYFREE(s->links.at);
  if (s->pops.at) YYFREE(s->pops.at);
  if (s->waiters.at) YYFREE(s->waiters.at);
  if (s->frames.at) YYFREE(s->frames.at);
  if (s->node_of) YYFREE(s->node_of);
#if XY_GLR
  if (s->stacks.at) YYFREE(s->stacks.at);
  if (s->turns.at) YYFREE(s->turns.at);
#endif
#if XY_MERGES
  if (s->copies.at) YYFREE(s->copies.at);
#endif
}
