/* What a parse keeps: three stacks that rise and fall together, and what its options need. */

YYLR_BEGIN_TYPES
#if XY_CXX
#include "state-types.cc"

#endif
#if XY_REPAIR
#include "repair-notes.c"

#elif XY_QUEUE
#define YYLR_WITH_NOTES(yystatement) (void)0

#endif
#if XY_QUEUE
/* A token that was read ahead. */
typedef struct yylr_queued {
  int yycode;
  YYSTYPE yyvalue;
#if XY_LOCATIONS
  YYLTYPE yylocation;
#endif
#if XY_REPAIR
#ifdef YYLR_HAS_NOTES
  yylr_note yynote;
#endif
#endif
#if XY_MERGES && XY_PHRASES
  /* Of a value that readings share: how many of their actions have taken it. */
  int yytakers;
#endif
#if XY_CHECKPOINTS
  /* For each checkpoint: 0, or 1 + the choice that a scan made after it met this token there. */
  yylr_choice_t yyverdicts[YYLR_CHECKPOINTS];
#endif
} yylr_queued;

#define YYLR_FIRST_QUEUE 16

/* A ring, whose size is a power of two. */
typedef struct yylr_queue {
  yylr_queued *yyring;
  size_t yysize;
  size_t yyfront;
  size_t yycount;
  yylr_queued yyfirst_ring[YYLR_FIRST_QUEUE];
#if XY_CXX
  yylr_array<yylr_queued> yyheap;
#endif
} yylr_queue;

static void yylr_open_queue(yylr_queue *yyqueue) {
  yyqueue->yyring = yyqueue->yyfirst_ring;
  yyqueue->yysize = YYLR_FIRST_QUEUE;
  yyqueue->yyfront = yyqueue->yycount = 0;
}
#if !XY_CXX

static void yylr_close_queue(yylr_queue *yyqueue) {
  if (yyqueue->yyring != yyqueue->yyfirst_ring) YYFREE(yyqueue->yyring);
}
#endif

#endif
#if XY_SPLITS
#include "split-state.c"

#endif
#if XY_REPAIR
#include "repair-state.c"

#endif
#if XY_PUSH
/* Where the next token that is pushed goes. */
enum yylr_resume { YYLR_STARTING, YYLR_READING, YYLR_READING_AHEAD };

YYLR_END_TYPES
#if XY_DELETE_DESTROYS && XY_PARSE_PARAMS

#include "push-arguments.c"

#define YYLR_SUSPEND() do { YYLR_KEEP_ARGUMENTS(); yyps->yyis_suspended = 1; } while (0)
#define YYLR_RESUME() do { YYLR_FORGET_ARGUMENTS(); yyps->yyis_suspended = 0; } while (0)
#elif XY_DELETE_DESTROYS

#define YYLR_EACH_ARGUMENT(yyapply)
#define YYLR_SUSPEND() (yyps->yyis_suspended = 1)
#define YYLR_RESUME() (yyps->yyis_suspended = 0)
#endif

typedef yypstate yylr_parser;

YYLR_GXX(diagnostic push)
YYLR_GXX(diagnostic ignored "-Wsubobject-linkage")
struct yypstate {
  enum yylr_resume yyresume;
  int yynerrs;
  int yyrecovering;
  yy_state_t *yytop;
#if XY_DELETE_DESTROYS
  /* Whether it waits for a token. An action that has jumped out of yypush_parse has left yytop out of date. */
  int yyis_suspended;
#if XY_PARSE_PARAMS
  /* Null, or the address of the next member. */
  yylr_arguments *yyarguments;
  yylr_arguments yyargument_room;
#endif
#endif
#else
typedef struct yylr_parser yylr_parser;

struct yylr_parser {
#endif
  YYPTRDIFF_T yycapacity;
  yy_state_t *yystates;
  YYSTYPE *yyvalues;
#if XY_LOCATIONS
  YYLTYPE *yylocations;
#endif
#if XY_CXX
#include "state.cc"
#else
  /* The block that holds the stacks, once they are on the heap. */
  void *yyheap;
#endif
#if XY_QUEUE
  yylr_queue yyqueue;
#endif
#if XY_SPLITS
  yylr_recogniser yysplit;
#endif
#if XY_MERGES
  /* The values that other readings have yet to take. */
  yylr_queue yykept;
#endif
#if XY_LOCALS
  /* The values of phrases that are written out in the rule that is being reduced. */
  YYSTYPE yylocals[XY_LOCAL_COUNT];
#endif
#if XY_CLEANS_UP
  /* See yylr_destroy_held. */
  const int *yyheld;
#endif
#if XY_LOOKS
  /* The scan under way: its fork, its state, and how many tokens it has passed. */
  unsigned yyfork;
  unsigned yylook;
  size_t yyscanned;
#endif
#if XY_LAC
  /* The states that a trial has put on top of the stack. */
  yylr_state *yytrial;
  size_t yytrial_size;
  yylr_state yyfirst_trial[20];
#endif
#if XY_REPAIR
  yylr_repair_state yyrepair;
#endif
#if XY_TREE
  yytree_builder yytree_built;
#endif
  yy_state_t yyfirst_states[YYINITDEPTH];
  YYSTYPE yyfirst_values[YYINITDEPTH];
#if XY_LOCATIONS
  YYLTYPE yyfirst_locations[YYINITDEPTH];
#endif
};
#if XY_PUSH
YYLR_GXX(diagnostic pop)
#else
YYLR_END_TYPES
#endif

static void yylr_place_stacks(yylr_parser *yyps, YYPTRDIFF_T yycapacity, yy_state_t *yystates,
                              YYSTYPE *yyvalues YYLR_AT(YYLTYPE *yylocations)) {
  YYLR_OPAQUE(yystates);
  YYLR_OPAQUE(yyvalues);
  yyps->yycapacity = yycapacity;
  yyps->yystates = yystates;
  yyps->yyvalues = yyvalues;
#if XY_LOCATIONS
  YYLR_OPAQUE(yylocations);
  yyps->yylocations = yylocations;
#endif
}

static void yylr_open(yylr_parser *yyps) {
  yylr_place_stacks(yyps, YYINITDEPTH, yyps->yyfirst_states, yyps->yyfirst_values YYLR_AT(yyps->yyfirst_locations));
#if !XY_CXX
  yyps->yyheap = YY_NULLPTR;
#endif
#if XY_QUEUE
  yylr_open_queue(&yyps->yyqueue);
#endif
#if XY_SPLITS
  yylr_open_recogniser(&yyps->yysplit);
#endif
#if XY_MERGES
  yylr_open_queue(&yyps->yykept);
#endif
#if XY_CLEANS_UP
  yyps->yyheld = YY_NULLPTR;
#endif
#if XY_LAC
  yyps->yytrial = yyps->yyfirst_trial;
  yyps->yytrial_size = sizeof yyps->yyfirst_trial / sizeof *yyps->yyfirst_trial;
#endif
#if XY_REPAIR
  yylr_repair_open(&yyps->yyrepair);
#endif
#if XY_TREE
  yytree_open(&yyps->yytree_built);
#endif
#if XY_PUSH
#if XY_DELETE_DESTROYS
  yyps->yyis_suspended = 0;
#if XY_PARSE_PARAMS
  yyps->yyarguments = YY_NULLPTR;
#endif
#endif
  yyps->yyresume = YYLR_STARTING;
  yyps->yytop = yyps->yystates;
  *yyps->yytop = YYLR_ENTRY_OF(YYLR_START);
#endif
}

static void yylr_close(yylr_parser *yyps) {
#if XY_CXX
  YY_USE(yyps);
#else
  if (yyps->yyheap) YYFREE(yyps->yyheap);
#endif
#if XY_QUEUE && !XY_CXX
  yylr_close_queue(&yyps->yyqueue);
#endif
#if XY_SPLITS
  yylr_close_recogniser(&yyps->yysplit);
#endif
#if XY_MERGES && !XY_CXX
  yylr_close_queue(&yyps->yykept);
#endif
#if XY_LAC
  if (yyps->yytrial != yyps->yyfirst_trial) YYFREE(yyps->yytrial);
#endif
#if XY_REPAIR
  yylr_repair_close(&yyps->yyrepair);
#endif
#if XY_TREE
  yytree_close(&yyps->yytree_built);
#endif
}
