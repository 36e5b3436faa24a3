/* At a split, a recogniser runs ahead from the real stack with no actions, and follows every reading
   until the choice is certain. The driver then replays the reading that won. */

#if XY_PREDICATES
XY_PREDICATE_TABLE
#define YYLR_HAS_PREDICATE(yymove) \
  ((yymove) >= YYLR_REDUCE && (yymove) < YYLR_FAIL && yylr_rule_has_predicate[(yymove) - YYLR_REDUCE])
#else
#define YYLR_HAS_PREDICATE(yymove) YYLR_FALSE
#endif

/* Only a limit that the user has set holds here: each token adds to the graph, which YYMAXSPLIT bounds. */
#ifdef YYLR_LOOKAHEAD_IS_DEFAULT
#define YYLR_SPLIT_IS_TOO_LONG YYLR_FALSE
#else
#define YYLR_SPLIT_IS_TOO_LONG (yyps->yyqueue.yycount >= YY_CAST(size_t, YYMAXLOOKAHEAD))
#endif

#include "split-graph.c"

#if XY_NESTED
#include "split-nested.c"
#else
#include "split-glr.c"
#endif

#include "split-level.c"
#if XY_GLR

#include "split-separate.c"
#endif

#include "split-replay.c"
#if XY_PREDICATES

#include "split-predicates.c"
#endif
#if XY_MERGES

#include "split-merge.c"
#endif
#if XY_GLR

#include "split-ambiguity.c"
#endif

static void yylr_start_token(yylr_parser *yyps) {
  int yycode = yylr_token_at(yyps, yyps->yysplit.yylevel)->yycode;
#if XY_GLR
  if (yyps->yysplit.yyis_separate) {
    yylr_start_separately(yyps, YYLR_TOKEN(yycode));
    return;
  }
#endif
  yylr_start_level(yyps, YYLR_TOKEN(yycode));
}

/* Empties the graph. The split's token is at the front of the queue. */
static void yylr_clear_graph(yylr_parser *yyps, unsigned yydepth) {
  yylr_recogniser *yys = &yyps->yysplit;
  /* The room that one vector has taken may be what another needs this time. */
  if (yys->yyis_full) {
    yylr_close_recogniser(yys);
    yylr_open_recogniser(yys);
  }
  if (!yys->yynode_of) {
    yys->yynode_of = YY_CAST(unsigned *, YYMALLOC(YYLR_REDUCE * sizeof(unsigned)));
    if (yys->yynode_of) memset(yys->yynode_of, 0, YYLR_REDUCE * sizeof(unsigned));
    else yys->yyis_full = 1;
  }
  yys->yynodes.yycount = yys->yyedges.yycount = yys->yylinks.yycount = 1;
  yys->yylevel = yys->yylast_shifters = 0;
  yys->yyis_running = 1;
  yys->yyhas_branched = yys->yyhas_packed = 0;
  yys->yymisfit = YYLR_NO_TOKEN;
  yys->yyfront = yyps->yyqueue.yyfront;
  yys->yydepth = yydepth;
#if XY_GLR
  yys->yyheight = yydepth;
#endif
}

/* The shared graph is faster. But a predicate sees the values of its own stack, and an action may free its values. */
YYLR_NOINLINE static void yylr_start_split(yylr_parser *yyps, YYPTRDIFF_T yydepth) {
  yylr_clear_graph(yyps, YY_CAST(unsigned, yydepth));
#if XY_PREDICATES || XY_MERGES && !XY_SHARES_VALUES
  yyps->yysplit.yyis_separate = 1;
#elif XY_GLR
  yyps->yysplit.yyis_separate = 0;
#endif
#if XY_GLR
  yyps->yysplit.yywere_too_many = 0;
#endif
  yylr_start_token(yyps);
}
#if XY_GLR

/* Starts again if separate stacks were too many, or if all the readings of the shared graph have failed: only separate
   stacks tell which of them fails last, and that one gives the error. Returns whether it did. */
static int yylr_restart(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  const int yywas_separate = yys->yyis_separate;
  if (yywas_separate ? !yys->yyis_full : yys->yyshifters || yys->yyis_full || yys->yywere_too_many) return 0;
  YYDPRINTF((YYLR_STREAM, "Splitting again, with %s stacks\n", yywas_separate ? "shared" : "separate"));
  yylr_clear_graph(yyps, yys->yydepth);
  yys->yyis_separate = !yywas_separate;
  yys->yywere_too_many = yywas_separate;
  yylr_start_token(yyps);
  return 1;
}
#endif

/* Goes on with the token that has just joined the queue. */
static void yylr_take_token(yylr_parser *yyps) {
  yyps->yysplit.yylevel++;
  YYDPRINTF((YYLR_STREAM, "Lookahead: token %u is %s\n", yyps->yysplit.yylevel + 1,
             YYLR_NAME(YYLR_TOKEN(YYLR_NEWEST->yycode))));
  yylr_start_token(yyps);
}
#if XY_ASKS_ALL_READINGS

/* Runs the level that has failed again for each token, to learn which of them some reading expects. Without LAC,
   a GLR parser lists those of the reading that gives the error, as Bison's does. */
static void yylr_find_expected(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  int yymisfit = yys->yytoken;
  int yytoken;
  memset(yys->yyexpected, 0, sizeof yys->yyexpected);
  for (yytoken = 0; yytoken < YYNTOKENS && !yys->yyis_full; yytoken++) {
    yylr_start_level(yyps, yytoken);
    yylr_run_level(yyps, 0);
    if (yys->yyshifters)
      yys->yyexpected[yytoken / 8] = YY_CAST(unsigned char, yys->yyexpected[yytoken / 8] | 1 << yytoken % 8);
  }
  if (!yys->yyis_full) yys->yymisfit = yymisfit;
}
#endif

static unsigned yylr_oldest_shifter(const yylr_recogniser *yys, unsigned yynode) {
  while (YYLR_NODE(yynode).yynext_shifter) yynode = YYLR_NODE(yynode).yynext_shifter;
  return yynode;
}

/* A node that shifts the end of the input and then accepts, or 0. */
static unsigned yylr_find_acceptor(const yylr_recogniser *yys) {
  unsigned yynode = yys->yytoken == YYLR_END_TOKEN ? yys->yyshifters : 0;
  for (; yynode; yynode = YYLR_NODE(yynode).yynext_shifter) {
    unsigned yynext = yylr_any_action(YYLR_DEFAULT_MOVE(YYLR_NODE(yynode).yyaction), YYLR_END_TOKEN);
    if (yynext >= YYLR_REDUCE && yynext < YYLR_FAIL && !yylr_rule_lhs[yynext - YYLR_REDUCE]) break;
  }
  return yynode;
}

/* Ends the recogniser's run, and has the driver follow the reading that ends in yyend. */
static unsigned yylr_conclude(yylr_parser *yyps, unsigned yyend, int yyfails) {
  yylr_recogniser *yys = &yyps->yysplit;
  yys->yyis_running = 0;
#if XY_GLR
  yys->yyuncounted = yys->yylevel + 1;
  yys->yylast_top = yyend;
#endif
  YYDPRINTF((YYLR_STREAM, "Returning to deterministic operation.\n"));
  if (!yylr_start_replay(yys, yyend, yyfails ? YYLR_FAIL : YYLR_DEFAULT_MOVE(YYLR_NODE(yyend).yyaction)))
    return YYLR_OUT_OF_ROOM;
#if XY_MERGES
  if (yys->yyhas_packed && !yylr_plan_merges(yyps)) return YYLR_OUT_OF_ROOM;
#endif
  return yyfails ? YYLR_ALL_FAILED : YYLR_RECOGNISED;
}

/* Finishes the level under way. YYLR_UNDECIDED asks for another token. */
YYLR_NOINLINE static unsigned yylr_recognise(yylr_parser *yyps, int yywill_report) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yyend;
  YY_USE(yywill_report);
#if XY_GLR
  do {
    if (!(yys->yyis_separate ? yylr_run_separately(yyps) : yylr_run_level(yyps, 1))) return YYLR_MUST_ASK;
  } while (yylr_restart(yyps));
#else
  yylr_run_level(yyps, 0);
#endif
  if (yys->yyis_full) return YYLR_OUT_OF_ROOM;
  if (!yys->yyshifters) {
    /* Readings that reduce empty rules for ever have no place where they die. */
    yyend = yys->yydead ? yys->yydead : yys->yyfirst_node;
#if XY_ASKS_ALL_READINGS
    if (yywill_report) yylr_find_expected(yyps);
#endif
    return yylr_conclude(yyps, yyend, 1);
  }
  yylr_relabel(yys);
  if (yylr_is_decided(yys)) {
#if XY_NESTED
    /* Without a join, the readings are a tree, and with one shifter it has one leaf. */
    if ((yys->yyhas_branched || YYLR_NODE(yys->yyshifters).yynext_shifter) && !yylr_note_survivors(yys))
      return YYLR_OUT_OF_ROOM;
#endif
    return yylr_conclude(yyps, yylr_oldest_shifter(yys, yys->yyshifters), 0);
  }
  yyend = yylr_find_acceptor(yys);
#if XY_NESTED
  if (yyend) yyend = yylr_oldest_shifter(yys, yyend);
#endif
  if (yyend) return yylr_conclude(yyps, yyend, 0);
  if (yys->yylevel + 1 == yyps->yyqueue.yycount && (YYLR_SPLIT_IS_TOO_LONG || !yylr_reserve(&yyps->yyqueue, 2)))
    return YYLR_OUT_OF_ROOM;
  yys->yylast_shifters = yys->yyshifters;
  return YYLR_UNDECIDED;
}
