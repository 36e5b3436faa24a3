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
  yylr_repair_state *yyowner;
  const yy_state_t *yyreal;
  long yyheight, yycell_count, yysteps;
  int yyis_exhausted;
  /* Where a run stopped: yyshifted tokens on, with these states on the stack yybase. */
  int yyshifted, yypushed_count;
  long yybase;
  yylr_state yypushed[YYLR_MAX_PUSHED];
#if XY_SPLITS
  /* The split at which it stopped, if it did; the choice that the next run starts with, or YYLR_FAIL. */
  unsigned yysplit, yyfirst_move;
#endif
} yylr_stacks;
YYLR_END_TYPES

enum yylr_stop { YYLR_WAITS, YYLR_FAILS, YYLR_LOOPS, YYLR_SPLITS };

#define YYLR_CELL(yys, yystack) (yys)->yyowner->yycells[(yystack) - (yys)->yyheight]

static unsigned long yylr_content(const yylr_stacks *yys, long yystack) {
  return yystack < yys->yyheight ? YYLR_STATE_AT(yys->yyreal + yystack) : YYLR_CELL(yys, yystack).yycontent;
}

static long yylr_below(const yylr_stacks *yys, long yystack) {
  return yystack < yys->yyheight ? yystack - 1 : YYLR_CELL(yys, yystack).yybelow;
}

static long yylr_depth(const yylr_stacks *yys, long yystack) {
  return yystack < yys->yyheight ? yystack : YYLR_CELL(yys, yystack).yydepth;
}

static void yylr_start_stacks(yylr_stacks *yys, yylr_parser *yyps, const yy_state_t *yytop) {
  yys->yyowner = &yyps->yyrepair;
  yys->yyreal = yyps->yystates;
  YY_IGNORE_USELESS_CAST_BEGIN
  yys->yyheight = YY_CAST(long, yytop - yyps->yystates) + 1;
  YY_IGNORE_USELESS_CAST_END
  yys->yycell_count = yys->yysteps = 0;
  yys->yyis_exhausted = 0;
#if XY_SPLITS
  yys->yyfirst_move = YYLR_FAIL;
#endif
}

static long *yylr_chain(yylr_repair_state *yyowner, long yybelow, unsigned long yycontent) {
  unsigned long yyhash = (YY_CAST(unsigned long, yybelow) * 40503UL + yycontent) * 2654435761UL;
  return &yyowner->yycells[(yyhash >> 12) & YY_CAST(unsigned long, yyowner->yycell_room - 1)].yyhead;
}

/* Moves the cells to a block with room for yyroom, a power of two. */
static int yylr_move_cells(yylr_stacks *yys, long yyroom) {
  yylr_repair_state *yyowner = yys->yyowner;
  yylr_cell *yycells = YY_CAST(yylr_cell *, YYMALLOC(YY_CAST(size_t, yyroom) * sizeof *yycells));
  long yyindex;
  if (!yycells) return !(yys->yyis_exhausted = 1);
  for (yyindex = 0; yyindex < yys->yycell_count; yyindex++) yycells[yyindex] = yyowner->yycells[yyindex];
  if (yyowner->yycells) YYFREE(yyowner->yycells);
  yyowner->yycells = yycells;
  yyowner->yycell_room = yyroom;
  for (yyindex = 0; yyindex < yyroom; yyindex++) yycells[yyindex].yyhead = -1;
  for (yyindex = 0; yyindex < yys->yycell_count; yyindex++) {
    long *yyhead = yylr_chain(yyowner, yycells[yyindex].yybelow, yycells[yyindex].yycontent);
    yycells[yyindex].yychain = *yyhead;
    *yyhead = yyindex;
  }
  return 1;
}

/* The stack that has yycontent on top of yybelow. Out of memory, any stack. */
static long yylr_intern(yylr_stacks *yys, long yybelow, unsigned long yycontent) {
  yylr_repair_state *yyowner = yys->yyowner;
  long *yyhead, yyindex;
  yylr_cell *yycell;
  if (yybelow + 1 < yys->yyheight && YYLR_STATE_AT(yys->yyreal + yybelow + 1) == yycontent) return yybelow + 1;
  if (yys->yycell_count == yyowner->yycell_room && !yylr_move_cells(yys, 4 * yyowner->yycell_room)) return 0;
  yyhead = yylr_chain(yyowner, yybelow, yycontent);
  for (yyindex = *yyhead; yyindex >= 0; yyindex = yycell->yychain) {
    yycell = &yyowner->yycells[yyindex];
    if (yycell->yybelow == yybelow && yycell->yycontent == yycontent) return yys->yyheight + yyindex;
  }
  yycell = &yyowner->yycells[yys->yycell_count];
  yycell->yybelow = yybelow;
  yycell->yycontent = yycontent;
  yycell->yydepth = yylr_depth(yys, yybelow) + 1;
  yycell->yychain = *yyhead;
  *yyhead = yys->yycell_count++;
  return yys->yyheight + *yyhead;
}

/* Whether this is the first time that yystack stands at yyposition. */
static int yylr_visit(yylr_stacks *yys, long yystack, int yyposition) {
  long yyknown = yys->yycell_count;
  yylr_intern(yys, yystack, YYLR_VISIT | YY_CAST(unsigned long, yyposition));
  return yys->yycell_count > yyknown;
}
#if XY_LOOKS

/* The choice of a fork before the yycount tokens after its own, or the fork if they are too few. */
static unsigned yylr_try_fork(unsigned yyaction, const int *yytokens, int yycount) {
  unsigned yylook = yylr_fork_start[YYLR_FORK(yyaction)];
  while (yycount--) {
    yylook = yylr_look(yylook, YY_CAST(size_t, *yytokens++));
    if (yylook >= YYLR_LOOKS) return YYLR_CHOICE(YYLR_FORK(yyaction), yylook - YYLR_LOOKS);
  }
  return yyaction;
}
#endif

#if XY_STOPS
#if XY_SEVERAL_STARTS
#define YYLR_BOTTOM 1
#else
#define YYLR_BOTTOM 0
#endif
#define YYLR_RESTART(yys) YYLR_STATE_AT((yys)->yyreal + YYLR_BOTTOM)

#endif
/* Parses yytokens from yystack. To settle is to go on with the reductions that need no token. */
static enum yylr_stop yylr_run(yylr_stacks *yys, long yystack, const int *yytokens, int yycount, int yysettle) {
  unsigned yystate = YY_CAST(unsigned, yylr_content(yys, yystack));
  int yyshifted = 0, yypushed = 0, yyspins = 0;
  enum yylr_stop yystop = YYLR_WAITS;
  while (yyshifted < yycount || (yysettle && yystate >= YYLR_UNREAD)) {
    unsigned yyaction = yylr_any_action(yystate, yyshifted < yycount ? yytokens[yyshifted] : YYLR_END_TOKEN);
#if XY_SPLITS
    if (yys->yyfirst_move != YYLR_FAIL) yyaction = yys->yyfirst_move;
    yys->yyfirst_move = YYLR_FAIL;
    if (YYLR_IS_SPLIT(yyaction)) {
      yys->yysplit = yyaction;
      yystop = YYLR_SPLITS;
      break;
    }
#endif
#if XY_LOOKS
    if (yyaction > YYLR_FAIL) yyaction = yylr_try_fork(yyaction, yytokens + yyshifted + 1, yycount - yyshifted - 1);
    if (yyaction > YYLR_FAIL) break;
#endif
#if XY_STOPS
    /* After YYACCEPT the next parse starts, for which the end of the input is no mistake. */
    if (yyshifted < yycount && yytokens[yyshifted] == YYLR_END_TOKEN && yystate == YYLR_RESTART(yys)
        && (yypushed || yystack != YYLR_BOTTOM)) {
      yyshifted = yycount;
      break;
    }
    if (YYLR_REDUCE <= yyaction && yyaction < YYLR_FAIL && yylr_rule_stops[yyaction - YYLR_REDUCE]) {
      if (!yysettle) break;
      yystack = YYLR_BOTTOM;
      yypushed = 0;
      yystate = YYLR_RESTART(yys);
    } else
#endif
    if (yyaction < YYLR_REDUCE) {
      yystate = yyaction;
      yyshifted++;
      yyspins = 0;
    } else if (yyaction == YYLR_FAIL) {
      yys->yyshifted = yyshifted;
      return YYLR_FAILS;
    } else {
      unsigned yynonterminal = yylr_rule_lhs[yyaction - YYLR_REDUCE];
      if (!yynonterminal) {
        yyshifted = yycount;
        break;
      }
      for (yypushed -= yylr_rule_length[yyaction - YYLR_REDUCE]; yypushed < 0; yypushed++, yyspins = 0)
        yystack = yylr_below(yys, yystack);
      yystate = yylr_goto(yypushed ? yys->yypushed[yypushed - 1] : yylr_content(yys, yystack), yynonterminal);
    }
    if (++yyspins > YYLR_MAX_SPINS || yypushed == YYLR_MAX_PUSHED) {
      yys->yysteps += YYLR_MAX_SPINS;
      return YYLR_LOOPS;
    }
    yys->yypushed[yypushed++] = YY_CAST(yylr_state, yystate);
  }
  yys->yybase = yystack;
  yys->yypushed_count = yypushed;
  yys->yyshifted = yyshifted;
  return yystop;
}

/* Fills the end of yyroom with the tokens that wait on a stack, and yytoken, and takes them off it. Returns
   how many they are, or 0 if too many. */
static int yylr_take_waiting(yylr_stacks *yys, long *yystack, int yytoken, int *yyroom) {
  int *yytokens = yyroom + YYLR_MAX_WAITING - 1, yycount = 1;
  *yytokens = yytoken;
#if XY_LOOKS
  for (; yylr_content(yys, *yystack) & YYLR_WAITING; *yystack = yylr_below(yys, *yystack)) {
    if (yycount++ == YYLR_MAX_WAITING) return 0;
    *--yytokens = YY_CAST(int, yylr_content(yys, *yystack) & ~YYLR_WAITING);
  }
#endif
  yys->yysteps += yycount + yylr_depth(yys, *yystack) / YYLR_STATES_PER_STEP;
  return yycount;
}

/* The stack at which a run stopped, with those of its yycount tokens waiting that it has not shifted. */
static long yylr_add_waiting(yylr_stacks *yys, const int *yytokens, int yycount) {
  long yystack = yys->yybase;
  int yyindex;
  for (yyindex = 0; yyindex < yys->yypushed_count; yyindex++)
    yystack = yylr_intern(yys, yystack, yys->yypushed[yyindex]);
  for (yyindex = yys->yyshifted; yyindex < yycount; yyindex++)
    yystack = yylr_intern(yys, yystack, YYLR_WAITING | YY_CAST(unsigned long, yytokens[yyindex]));
  return yystack;
}

#if XY_SPLITS
#include "repair-readings.c"
#else
/* The stack after yytoken, if it fits. */
static long yylr_feed(yylr_stacks *yys, long yystack, int yytoken) {
  int yyroom[YYLR_MAX_WAITING], yycount = yylr_take_waiting(yys, &yystack, yytoken, yyroom);
  const int *yytokens = yyroom + YYLR_MAX_WAITING - yycount;
  if (!yycount || yylr_run(yys, yystack, yytokens, yycount, 1) != YYLR_WAITS) return YYLR_NO_STACK;
  yystack = yylr_add_waiting(yys, yytokens, yycount);
  return yys->yyis_exhausted ? YYLR_NO_STACK : yystack;
}
#endif

/* The index of the first of yytokens, from yyposition on, that does not fit. A trial ends where it joins an earlier one. */
static int yylr_reach(yylr_stacks *yys, long yystack, const int *yytokens, int yycount, int yyposition) {
  long yyindex = yys->yycell_count;
  while (yyposition < yycount && (yystack = yylr_feed(yys, yystack, yytokens[yyposition])) != YYLR_NO_STACK) {
    const long yyknown = yys->yyheight + yys->yycell_count;
    const long yymark = yylr_intern(yys, yystack, YYLR_VISIT | YYLR_REACH | YY_CAST(unsigned long, ++yyposition));
    if (yymark < yyknown) {
      yyposition = YY_CAST(int, yylr_depth(yys, yymark));
      break;
    }
  }
  for (; yyindex < yys->yycell_count; yyindex++)
    if (yys->yyowner->yycells[yyindex].yycontent & YYLR_VISIT) yys->yyowner->yycells[yyindex].yydepth = yyposition;
  return yyposition;
}
#if XY_FALLBACKS

/* Whether a keyword has led from yystack to yyafter only as a name. */
#define YYLR_IS_TAKEN_FOR_NAME(yys, yystack, yytoken, yyafter) \
  (yylr_fallback[yytoken] && yylr_feed(yys, yystack, yylr_fallback[yytoken]) == (yyafter))
#endif
