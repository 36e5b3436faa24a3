/* A level of the recogniser that keeps its stacks separate, in the order that Bison's traces show. Two stacks share
   only what lies below the point where they parted, and join only when they are equal. So each node has one edge,
   and each reading has its own value for a phrase that it parsed after it parted from the others.

   The work can grow exponentially. Past YYLR_MAX_SEPARATE records, the recogniser starts again with a shared graph. */

#define YYLR_RECORDS_PER_TOKEN 64
#if XY_TREE
#define YYLR_MAX_SEPARATE (10000 + YYLR_RECORDS_PER_TOKEN * YY_CAST(size_t, yys->yylevel))
#else
#define YYLR_MAX_SEPARATE (YY_CAST(size_t, YYMAXDEPTH) + YYLR_RECORDS_PER_TOKEN * YY_CAST(size_t, yys->yylevel))
#endif

#define YYLR_TURN (yys->yyturns.yyat[yys->yyturns.yycount - 1])
#define YYLR_MOVING_STACK (yys->yystacks.yyat[YYLR_TURN.yystack])
#define YYLR_IS_IN_LEVEL(yynode) ((yynode) >= yys->yyfirst_node && !YYLR_NODE(yynode).yydepth)

static void yylr_add_stack(yylr_recogniser *yys, unsigned yynode) {
  if (YYLR_GRAPH_HAS_ROOM(unsigned, yystacks)) yys->yystacks.yyat[yys->yystacks.yycount++] = yynode;
}

static void yylr_start_turn(yylr_recogniser *yys, unsigned yystack) {
  if (!YYLR_GRAPH_HAS_ROOM(yylr_turn, yyturns)) return;
  yys->yyturns.yycount++;
  YYLR_TURN.yystack = yystack;
  YYLR_TURN.yychoice = 1;
}

/* Makes yynode the top of the stack whose turn it is, or ends that stack if yynode is 0. */
static void yylr_set_top(yylr_recogniser *yys, unsigned yynode) {
  unsigned yyold = YYLR_MOVING_STACK;
  YYLR_MOVING_STACK = yynode;
  if (yynode) YYLR_NODE(yynode).yyholders++;
  while (YYLR_IS_IN_LEVEL(yyold) && !--YYLR_NODE(yyold).yyholders) yyold = YYLR_BELOW(yyold);
}

/* Puts a new node on yybelow, with yyedge for its symbol. Returns 0 if there is no room. */
static unsigned yylr_add_top(yylr_recogniser *yys, unsigned yystate, unsigned yyedge, unsigned yybelow) {
  const unsigned yynode = yyedge ? yylr_add_node(yys, yystate) : 0;
  if (!yynode) return 0;
  YYLR_NODE(yynode).yyaction = yylr_any_action(yystate, yys->yytoken);
  YYLR_NODE(yynode).yylevel = yys->yylevel;
  YYLR_NODE(yynode).yyholders = 1;
  YYLR_EDGE(yyedge).yytraits |= YYLR_CHOOSES;
  YYLR_EDGE(yyedge).yyfirst = yyedge;
  yylr_connect(yys, yyedge, yynode, yybelow);
  return yynode;
}

/* Starts a level: each stack that is left shifts the token before it. The first level has the real stack alone. */
static void yylr_start_separately(yylr_parser *yyps, int yytoken) {
  yylr_recogniser *yys = &yyps->yysplit;
  const unsigned yycount = yys->yylevel ? yys->yystacks.yycount : 0;
  unsigned yystack;
  yylr_clear_level(yys, yytoken);
  yys->yystacks.yycount = yys->yyturns.yycount = yys->yynext_stack = 0;
#if XY_PREDICATES
  yys->yyis_unseen = yys->yylevel > 0;
#endif
  if (!yys->yylevel) yylr_add_stack(yys, yylr_add_root(yyps));
  for (yystack = 0; yystack < yycount; yystack++) {
    const unsigned yynode = yys->yystacks.yyat[yystack];
    const unsigned yyshift = yynode ? YYLR_DEFAULT_MOVE(YYLR_NODE(yynode).yyaction) : 0;
    if (yynode) yylr_add_stack(yys, yylr_add_top(yys, yyshift, yylr_add_reading(yys, yyshift, 0), yynode));
  }
}

/* Pops the symbols of a reduction off the stack whose turn it is, and leaves the rest of the move in yypops. */
static void yylr_pop_separately(yylr_parser *yyps, unsigned yymove) {
  yylr_recogniser *yys = &yyps->yysplit;
  const yylr_node *yytop = &YYLR_NODE(YYLR_MOVING_STACK);
  yylr_pop yypop;
  yypop.yymove = yymove;
  yypop.yynode = YYLR_MOVING_STACK;
  yypop.yyleft = yylr_rule_length[yymove - YYLR_REDUCE];
  yypop.yychildren = 0;
  yypop.yytraits = yytop->yystate < YYLR_UNREAD ? 0u + YYLR_SEES_TOKEN : YYLR_EDGE(yytop->yyedges).yytraits;
  while (yypop.yyleft) {
    const unsigned yyedge = yylr_edges_of(yyps, yypop.yynode);
    const unsigned yytraits = yypop.yytraits;
    if (!yyedge || !yylr_follow(yys, &yypop, yyedge)) return;
    yypop.yytraits = yytraits;
  }
  yylr_set_top(yys, yypop.yynode);
  yylr_push_pop(yys, &yypop);
}

/* Ends a reduction. If another stack still holds the same node, that gets one more reading, and this stack ends. */
static void yylr_push_separately(yylr_recogniser *yys, const yylr_pop *yypop) {
  const unsigned yybelow = yypop->yynode;
  const unsigned yystate = yylr_goto(YYLR_NODE(yybelow).yystate, yylr_rule_lhs[yypop->yymove - YYLR_REDUCE]);
  const unsigned yyreading = yylr_add_reading(yys, yypop->yymove, yypop->yychildren);
  unsigned yyedge = YYLR_NODE(yybelow).yyincoming;
  if (!yyreading) return;
  YYLR_EDGE(yyreading).yytraits = yypop->yytraits;
  while (yyedge >= yys->yyfirst_edge &&
         (YYLR_IS_REAL(yyedge) || YYLR_NODE(YYLR_EDGE(yyedge).yyfrom).yystate != yystate))
    yyedge = YYLR_EDGE(yyedge).yyrival;
  if (yyedge >= yys->yyfirst_edge && YYLR_NODE(YYLR_EDGE(yyedge).yyfrom).yyholders) {
    YYLR_EDGE(yyreading).yyother = YYLR_EDGE(yyedge).yyfirst;
    YYLR_EDGE(yyedge).yyfirst = yyreading;
    yys->yyhas_packed = 1;
    yylr_set_top(yys, 0);
  } else {
    YYLR_MOVING_STACK = yylr_add_top(yys, yystate, yyreading, yybelow);
    YYLR_TURN.yychoice = 1;
  }
}

/* Makes the next move of the stack whose turn it is. At a fork, each choice but the default gets a new stack,
   which moves first. */
static void yylr_take_turn(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  const unsigned yynode = YYLR_MOVING_STACK;
  const unsigned yyaction = yynode ? YYLR_NODE(yynode).yyaction : 0;
  const unsigned yymove = YYLR_DEFAULT_MOVE(yyaction);
#if XY_PREDICATES
  if (yynode && YYLR_NODE(yynode).yystate < YYLR_UNREAD) yys->yyis_unseen = 0;
#endif
  if (yyaction > YYLR_FAIL && YYLR_TURN.yychoice < YYLR_CHOICES(YYLR_FORK(yyaction))) {
    const unsigned yychoice = YYLR_TURN.yychoice++;
    YYLR_NODE(yynode).yyholders++;
    yylr_add_stack(yys, yynode);
    yylr_start_turn(yys, yys->yystacks.yycount - 1);
    if (!yys->yyis_full) yylr_pop_separately(yyps, YYLR_CHOICE(YYLR_FORK(yyaction), yychoice));
  } else if (!yynode || yymove < YYLR_REDUCE) {
    yys->yyturns.yycount--;
  } else if (yymove == YYLR_FAIL || !yylr_rule_lhs[yymove - YYLR_REDUCE]) {
    yys->yydead = yynode;
    yylr_set_top(yys, 0);
  } else {
    yylr_pop_separately(yyps, yymove);
  }
}

/* Makes the level's moves. Returns 0 if it must first know the predicate of the move in yypops. A stack that is
   new in this level has a second turn, as in Bison, and so may find a reading twice. */
static int yylr_run_separately(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yystack;
  while (!yys->yyis_full) {
    if (yys->yypops.yycount) {
#if XY_PREDICATES
      if (YYLR_HAS_PREDICATE(yys->yypops.yyat->yymove) && !yys->yyis_allowed) return 0;
      yys->yyis_allowed = 0;
#endif
      yylr_push_separately(yys, &yys->yypops.yyat[--yys->yypops.yycount]);
      yys->yyis_full |= yys->yyedges.yycount > YYLR_MAX_SEPARATE;
    } else if (yys->yyturns.yycount) {
      yylr_take_turn(yyps);
    } else if (yys->yynext_stack < yys->yystacks.yycount) {
      yylr_start_turn(yys, yys->yynext_stack++);
    } else {
      break;
    }
  }
  for (yystack = 0; yystack < yys->yystacks.yycount; yystack++)
    if (yys->yystacks.yyat[yystack]) yylr_add_shifter(yys, yys->yystacks.yyat[yystack]);
  return 1;
}
