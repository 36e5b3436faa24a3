/* What a parse keeps: three stacks that rise and fall together, and what its options need. */

YYLR_BEGIN_TYPES
#if XY_CXX
#include "cxx/state-types.cc"

#endif
#if XY_REPAIR || XY_REWINDS
#include "tokens/notes.c"

#elif XY_QUEUE
#define YYLR_WITH_NOTES(statement) (void)0

#endif
#if XY_QUEUE
/* A token that was read ahead. */
typedef struct yylr_queued {
  int code;
  YYSTYPE value;
#if XY_LOCATIONS
  YYLTYPE location;
#endif
#if XY_REPAIR || XY_REWINDS
#ifdef YYLR_HAS_NOTES
  yylr_note note;
#endif
#endif
#if XY_MERGES && XY_PHRASES
  /* Of a value that readings share: how many of their actions have taken it. */
  int takers;
#endif
#if XY_CHECKPOINTS
  /* For each checkpoint: 0, or 1 + the choice that a scan made after it met this token there. */
  yylr_choice_t verdicts[YYLR_CHECKPOINTS];
#endif
} yylr_queued;

#define YYLR_FIRST_QUEUE 16

/* A ring, whose size is a power of two. */
typedef struct yylr_queue {
  yylr_queued *ring;
  size_t size;
  size_t front;
  size_t count;
  yylr_queued first_ring[YYLR_FIRST_QUEUE];
#if XY_CXX
  yylr_array<yylr_queued> heap;
#endif
} yylr_queue;

static void yylr_open_queue(yylr_queue *queue) {
  queue->ring = queue->first_ring;
  queue->size = YYLR_FIRST_QUEUE;
  queue->front = queue->count = 0;
}
#if !XY_CXX

static void yylr_close_queue(yylr_queue *queue) {
  if (queue->ring != queue->first_ring) YYFREE(queue->ring);
}
#endif

#endif
#if XY_PROBES
#include "tokens/probe-state.c"

#endif
#if XY_SPLITS
#include "glr/state.c"

#endif
#if XY_REPAIR
#include "repair/state.c"

#endif
#if XY_PUSH
/* Where the next token that is pushed goes. */
enum yylr_resume { YYLR_STARTING, YYLR_READING, YYLR_READING_AHEAD };

YYLR_END_TYPES
#if XY_DELETE_DESTROYS && XY_PARSE_PARAMS

#include "driver/push-arguments.c"

#define YYLR_PUSH_ON_SUSPEND() \
  do { \
    YYLR_KEEP_ARGUMENTS(); \
    ps->is_suspended = 1; \
  } while (0)
#define YYLR_PUSH_ON_RESUME() \
  do { \
    YYLR_FORGET_ARGUMENTS(); \
    ps->is_suspended = 0; \
  } while (0)
#elif XY_DELETE_DESTROYS

#define YYLR_EACH_ARGUMENT(apply)
#define YYLR_PUSH_ON_SUSPEND() (ps->is_suspended = 1)
#define YYLR_PUSH_ON_RESUME() (ps->is_suspended = 0)
#endif

typedef yypstate yylr_parser;

YYLR_GXX(diagnostic push)
YYLR_GXX(diagnostic ignored "-Wsubobject-linkage")
struct yypstate {
  enum yylr_resume resume;
  int yynerrs;
  int recovering;
  yy_state_t *top;
#if XY_DELETE_DESTROYS
  /* Whether it waits for a token. An action that has jumped out of yypush_parse has left `top` out of date. */
  int is_suspended;
#if XY_PARSE_PARAMS
  /* Null, or the address of the next member. */
  yylr_arguments *arguments;
  yylr_arguments argument_room;
#endif
#endif
#elif XY_NAMES_STATE
YYLR_END_TYPES

typedef yypstate yylr_parser;

YYLR_GXX(diagnostic push)
YYLR_GXX(diagnostic ignored "-Wsubobject-linkage")
struct yypstate {
#else
typedef struct yylr_parser yylr_parser;

struct yylr_parser {
#if XY_ASKS_PARSER
  /* As it was when the scanner was last called. */
  const yy_state_t *top;
#endif
#endif
  YYPTRDIFF_T capacity;
  yy_state_t *states;
  YYSTYPE *values;
#if XY_LOCATIONS
  YYLTYPE *locations;
#endif
#if XY_CXX
#include "cxx/state.cc"
#else
  /* The block that holds the stacks, once they are on the heap. */
  void *heap;
#endif
#if XY_QUEUE
  yylr_queue queue;
#endif
#if XY_PROBES
  yylr_probe probe;
#endif
#if XY_OFFERS_FITS
  /* The top of the states while the parser waits for a token, and otherwise null. */
  const yy_state_t *waiting_top;
#endif
#if XY_SPLITS
  yylr_recogniser split;
#endif
#if XY_MERGES
  /* The values that other readings have yet to take. */
  yylr_queue kept;
#endif
#if XY_LOCALS
  /* The values of phrases that are written out in the rule that is being reduced. */
  YYSTYPE locals[XY_LOCAL_COUNT];
#endif
#if XY_CLEANS_UP
  /* See yylr_destroy_held. */
  const int *held;
#endif
#if XY_LOOKS
  /* The scan under way: its fork, its state, and how many tokens it has passed. */
  unsigned fork;
  unsigned look;
  size_t yyscanned;
#endif
#if XY_LAC
  /* The states that a trial has put on top of the stack. */
  yylr_state *trial;
  size_t trial_size;
  yylr_state first_trial[20];
#endif
#if XY_REPAIR
  yylr_repair_state repair;
#elif XY_REWINDS
  /* Of the lookahead, and of the last token that was shifted. */
  yylr_note held_note, shifted_note;
#endif
#if XY_TREE
  yytree_builder yytree_built;
#endif
  yy_state_t first_states[YYINITDEPTH];
  YYSTYPE first_values[YYINITDEPTH];
#if XY_LOCATIONS
  YYLTYPE first_locations[YYINITDEPTH];
#endif
};
#if XY_NAMES_STATE
YYLR_GXX(diagnostic pop)
#else
YYLR_END_TYPES
#endif

static void yylr_place_stacks(yylr_parser *ps, YYPTRDIFF_T capacity, yy_state_t *states,
                              YYSTYPE *values YYLR_AT(YYLTYPE *locations)) {
  YYLR_OPAQUE(states);
  YYLR_OPAQUE(values);
  ps->capacity = capacity;
  ps->states = states;
  ps->values = values;
#if XY_LOCATIONS
  YYLR_OPAQUE(locations);
  ps->locations = locations;
#endif
}

static void yylr_open(yylr_parser *ps) {
  yylr_place_stacks(ps, YYINITDEPTH, ps->first_states, ps->first_values YYLR_AT(ps->first_locations));
#if !XY_CXX
  ps->heap = YY_NULLPTR;
#endif
#if XY_QUEUE
  yylr_open_queue(&ps->queue);
#endif
#if XY_PROBES
  yylr_open_probe(&ps->probe);
#endif
#if XY_OFFERS_FITS && XY_PUSH
  ps->waiting_top = ps->states;
#elif XY_OFFERS_FITS
  ps->waiting_top = YY_NULLPTR;
#endif
#if XY_SPLITS
  yylr_open_recogniser(&ps->split);
#endif
#if XY_MERGES
  yylr_open_queue(&ps->kept);
#endif
#if XY_CLEANS_UP
  ps->held = YY_NULLPTR;
#endif
#if XY_LAC
  ps->trial = ps->first_trial;
  ps->trial_size = sizeof ps->first_trial / sizeof *ps->first_trial;
#endif
#if XY_REPAIR
  yylr_repair_open(&ps->repair);
#endif
#if XY_TREE
  yytree_open(&ps->yytree_built);
#endif
#if XY_PUSH
#if XY_DELETE_DESTROYS
  ps->is_suspended = 0;
#if XY_PARSE_PARAMS
  ps->arguments = YY_NULLPTR;
#endif
#endif
  ps->resume = YYLR_STARTING;
  ps->top = ps->states;
  *ps->top = YYLR_ENTRY_OF(YYLR_START);
#endif
}

static void yylr_close(yylr_parser *ps) {
#if XY_CXX
  YY_USE(ps);
#else
  if (ps->heap) YYFREE(ps->heap);
#endif
#if XY_QUEUE && !XY_CXX
  yylr_close_queue(&ps->queue);
#endif
#if XY_PROBES
  if (ps->probe.cells != ps->probe.first_cells) YYFREE(ps->probe.cells);
#endif
#if XY_SPLITS
  yylr_close_recogniser(&ps->split);
#endif
#if XY_MERGES && !XY_CXX
  yylr_close_queue(&ps->kept);
#endif
#if XY_LAC
  if (ps->trial != ps->first_trial) YYFREE(ps->trial);
#endif
#if XY_REPAIR
  yylr_repair_close(&ps->repair);
#endif
#if XY_TREE
  yytree_close(&ps->yytree_built);
#endif
}
