/* What a parser keeps for its repairs. */

/* A step of a repair. The token is the one that is kept, deleted or inserted. */
typedef enum { YYEDIT_KEEP, YYEDIT_DELETE, YYEDIT_INSERT } yyedit_kind_t;

typedef struct {
  yyedit_kind_t yykind;
  yysymbol_kind_t yytoken;
} yyedit_t;

/* A cell of the stacks that the search tries. It also heads one chain of their hash table. */
typedef struct {
  long below, depth, chain, head;
  unsigned long content;
} yylr_cell;

/* A token that was shifted, and its index on the stack. */
typedef struct {
  int code;
  unsigned depth;
#if XY_TREE
  YYSTYPE value;
#endif
#if XY_LOCATIONS
  YYLTYPE location;
#endif
#ifdef YYLR_HAS_NOTES
  yylr_note note;
#endif
#if XY_RESCANS
  /* As it was before this token. */
  yyscan_outline outline;
#endif
} yylr_shifted_token;

#define YYLR_HISTORY_ROOM (2 * YYLR_HISTORY)
#if XY_LOCATIONS

typedef struct {
  /* 0 if there is none. */
  int kind;
  unsigned depth;
  yy_state_t entry;
  /* How many tokens came before it. */
  size_t serial;
  /* The line is 0 if a repair may have put it there. */
  long line, indent;
  YYLTYPE location;
} yylr_bracket;

typedef struct {
  /* The line of the last token, how far it counts as indented, and the count at its first token. */
  long line, indent;
  size_t first;
  /* Some may have left the stack since. */
  int open_count;
  yylr_bracket open[YYLR_MAX_OPEN];
} yylr_layout;
#endif

/* The top of the stack just before a shift: the `count` states above the entry `kept`, which had the state `base`. */
typedef struct {
  size_t serial;
  long kept, count;
  yy_state_t base, states[YYLR_MAX_RECALLED];
} yylr_checkpoint_of_stack;

typedef struct {
  /* How many tokens were shifted, and the count from which on they are as they were written. */
  size_t count, unedited;
#if XY_TREE
  /* Tokens before this count are being parsed a second time, and are as they were written too. */
  size_t edited;
#endif
#if XY_LOCATIONS
  yylr_layout layout;
#if XY_TREE
  /* Where a repair last deleted the first token of a line, which still says how far that is indented. */
  long cut_line, cut_column;
#endif
  /* The first opener whose closer stands under an outer one, and the first closer that stands too far in. */
  yylr_bracket unclosed, surplus;
#endif
#if XY_RESCANS
  yyscan_outline outline;
#endif
  yylr_checkpoint_of_stack checkpoints[2];
  yylr_shifted_token last[YYLR_HISTORY_ROOM];
} yylr_history;
#if XY_TREE

/* The parser as it stood just after a shift. */
typedef struct {
  /* How many tokens it had shifted, or the highest number if it is not to be used. */
  size_t serial;
  /* The `count` symbols above the first `kept`. */
  size_t kept, count;
  yy_state_t states[YYLR_MAX_SAVED];
  YYSTYPE values[YYLR_MAX_SAVED];
#if XY_STACKS_LOCATIONS
  YYLTYPE locations[YYLR_MAX_SAVED];
#endif
  yytree_extent extent;
#if XY_LOCATIONS
  yylr_layout layout;
#endif
} yylr_snapshot;

/* The tokens that are still to be parsed a second time: the leaves from `next` to before `end`, and then `unshifted`. */
typedef struct {
  unsigned next, end;
#if XY_FALLBACKS
  unsigned next_keyword;
#endif
#if XY_LOCATIONS
  /* The position of the offset `counted`. */
  yyscan_position position;
  size_t counted;
#endif
  yylr_queued leaf;
  yylr_queue unshifted;
} yylr_reparse;

#define YYLR_FORGET_SNAPSHOTS(repair) \
  ((repair)->snapshots[0].serial = (repair)->snapshots[1].serial = YY_CAST(size_t, -1))
#endif

typedef struct {
  /* Whether tokens are being read for a repair, and how many the queue held at the error. */
  int reading;
  size_t yyscanned;
  /* The choice of the fork that scanned those, or YYLR_FAIL if none did. */
  unsigned choice;
#if XY_LOOKS
  /* The queue's front once it has passed the tokens that the last fork tested. */
  size_t tested;
#endif
  /* The code of a token that is past repair, until recovery from it starts. */
  int declined;
  /* The steps left for this input. The review has its own, so that advice never costs a later error its repair. */
  long search_credit, review_credit;
  /* The search's memory, from the first error on. */
  struct yylr_search *search;
  yylr_cell *cells;
  long cell_room;
  char *message;
  /* Until this many tokens are shifted, an error follows from a mistake that was reported. */
  size_t explained;
  /* The lowest entry of a phrase that such a mistake has left the parser in, or 0, and its state. */
  long unclosed_depth;
  unsigned long unclosed_state;
#if XY_FORKS
  /* A token for which a fork has chosen, and the count of those before it. It is not tested again. */
  int chosen_code;
  size_t chosen_count;
#endif
#if XY_LOCATIONS
  /* Where the cure applies. */
  YYLTYPE place;
#endif
  yylr_history history;
#if XY_TREE
  /* The count of tokens at which to take another snapshot, and the last two. */
  size_t next_snapshot;
  yylr_snapshot snapshots[2];
  yylr_reparse reparse;
#endif
#if XY_SCANNER
  yyscanner *scanner;
#endif
#if XY_RESCANS
  /* Where the text ends that has added to the budget. */
  size_t furthest;
#endif
} yylr_repair_state;

static void yylr_repair_open(yylr_repair_state *repair) {
  yylr_history *const history = &repair->history;
  repair->reading = 0;
  repair->yyscanned = 1;
  repair->choice = YYLR_FAIL;
  repair->message = YY_NULLPTR;
  repair->explained = history->count = history->unedited = 0;
  repair->unclosed_depth = 0;
  repair->unclosed_state = 0;
#if XY_RESCANS
  memset(&history->outline, 0, sizeof history->outline);
  repair->furthest = 0;
#endif
  YYLR_WITH_NOTES(history->last[0].note.length = 0);
#if XY_TREE
  YYLR_WITH_LOCATIONS(history->cut_line = history->cut_column = 0);
  history->edited = repair->next_snapshot = 0;
  YYLR_FORGET_SNAPSHOTS(repair);
  repair->reparse.next = repair->reparse.end = 0;
  yylr_open_queue(&repair->reparse.unshifted);
#endif
#if XY_FORKS
  repair->chosen_code = YYLR_EMPTY;
#endif
#if XY_LOCATIONS
  history->layout.line = history->layout.indent = history->surplus.indent = -1;
  history->layout.first = history->unclosed.serial = history->surplus.serial = 0;
  history->layout.open_count = history->unclosed.kind = history->surplus.kind = 0;
#endif
  repair->declined = YYLR_EMPTY;
#if XY_LOOKS
  repair->tested = YY_CAST(size_t, -1);
#endif
  repair->search_credit = repair->review_credit = YYLR_STEPS_PER_INPUT;
  repair->search = YY_NULLPTR;
  repair->cells = YY_NULLPTR;
}

static void yylr_repair_close(yylr_repair_state *repair) {
  if (repair->search) YYFREE(repair->search);
  if (repair->cells) YYFREE(repair->cells);
  if (repair->message) YYFREE(repair->message);
#if XY_TREE && !XY_CXX
  yylr_close_queue(&repair->reparse.unshifted);
#endif
}
