/* A level of the recogniser: all the moves that lead from one shift to the next. They are made depth
   first and in yacc's order, so that its default reading makes the oldest node, edge and reading.

   A move that passes a node of this level, as it does after an empty rule, waits there for the edges
   that are still to come. So each path is taken once, and hidden recursion needs no special case. */

static YYLR_INLINE void yylr_push_pop(yylr_recogniser *yys, const yylr_pop *yypop) {
  if (YYLR_GRAPH_HAS_ROOM(yylr_pop, yypops)) yys->yypops.yyat[yys->yypops.yycount++] = *yypop;
}

/* Takes a move down one edge, if there is room. */
static YYLR_INLINE int yylr_follow(yylr_recogniser *yys, yylr_pop *yypop, unsigned yyedge) {
  if (!YYLR_GRAPH_HAS_ROOM(yylr_link, yylinks)) return 0;
  YYLR_LINK(yys->yylinks.yycount).yyedge = yyedge;
  YYLR_LINK(yys->yylinks.yycount).yynext = yypop->yychildren;
  yypop->yychildren = yys->yylinks.yycount++;
  yypop->yynode = YYLR_EDGE(yyedge).yyto;
  yypop->yytraits |= YYLR_EDGE(yyedge).yytraits;
  yypop->yyleft--;
  return 1;
}

/* The same with a copy of the move, which is left for later. */
static void yylr_branch(yylr_recogniser *yys, yylr_pop yypop, unsigned yyedge) {
  if (yylr_follow(yys, &yypop, yyedge)) yylr_push_pop(yys, &yypop);
}

YYLR_NOINLINE static void yylr_descend(yylr_parser *yyps, yylr_pop yypop) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yyedge = yylr_edges_of(yyps, yypop.yynode);
  yylr_node *yynode = &YYLR_NODE(yypop.yynode);
  if (yypop.yynode >= yys->yyfirst_node && !yynode->yydepth) {
    if (!YYLR_GRAPH_HAS_ROOM(yylr_waiter, yywaiters)) return;
    yys->yywaiters.yyat[yys->yywaiters.yycount].yypop = yypop;
    yys->yywaiters.yyat[yys->yywaiters.yycount].yynext = yynode->yywaiting;
    yynode->yywaiting = yys->yywaiters.yycount++;
  }
  for (; yyedge; yyedge = YYLR_EDGE(yyedge).yysibling) yylr_branch(yys, yypop, yyedge);
}

/* The first reading to fail gives the error. A GLR parser asks separate stacks instead, if they are not too many. */
static void yylr_note_death(yylr_recogniser *yys, unsigned yynode) {
  if (!yys->yydead) yys->yydead = yynode;
}

static YYLR_INLINE void yylr_add_shifter(yylr_recogniser *yys, unsigned yynode) {
  YYLR_NODE(yynode).yynext_shifter = yys->yyshifters;
  yys->yyshifters = yynode;
}

/* Starts a move of yynode on the stacks that lie below its new edge. Those that pop nothing start once.
   Returns whether *yypop, which has its move and its traits, is now under way. */
static YYLR_INLINE int yylr_start_move(yylr_recogniser *yys, yylr_pop *yypop, unsigned yynode, unsigned yyedge,
                                       int yyis_new) {
  if (yypop->yymove < YYLR_REDUCE) {
    if (yyis_new) yylr_add_shifter(yys, yynode);
    return 0;
  }
  if (yypop->yymove == YYLR_FAIL || !yylr_rule_lhs[yypop->yymove - YYLR_REDUCE]) {
    yylr_note_death(yys, yynode);
    return 0;
  }
#if XY_PREDICATES
  if (YYLR_HAS_PREDICATE(yypop->yymove)) yypop->yytraits |= YYLR_CHOOSES;
#endif
  yypop->yynode = yynode;
  yypop->yyleft = yylr_rule_length[yypop->yymove - YYLR_REDUCE];
  yypop->yychildren = 0;
  return yypop->yyleft ? yylr_follow(yys, yypop, yyedge) : yyis_new;
}

/* Leaves all the node's moves for later. */
static void yylr_start_moves(yylr_recogniser *yys, unsigned yynode, unsigned yyedge, int yyis_new) {
  unsigned yyaction = YYLR_NODE(yynode).yyaction;
  unsigned yychoice = yyaction > YYLR_FAIL ? YYLR_CHOICES(YYLR_FORK(yyaction)) : 1;
  yylr_pop yypop;
  while (yychoice--) {
    yypop.yymove = yyaction > YYLR_FAIL ? YYLR_CHOICE(YYLR_FORK(yyaction), yychoice) : yyaction;
    yypop.yytraits = yyaction <= YYLR_FAIL ? 0u : yychoice ? 0u + YYLR_CHOOSES + YYLR_DEPARTS : 0u + YYLR_CHOOSES;
    if (yylr_start_move(yys, &yypop, yynode, yyedge, yyis_new)) yylr_push_pop(yys, &yypop);
  }
}

/* A reading has come to a node that another has made. */
static void yylr_join(yylr_recogniser *yys, unsigned yyreading, unsigned yynode, unsigned yybelow) {
  unsigned yynext = YYLR_NODE(yybelow).yyincoming;
  yys->yyhas_branched = 1;
  while (yynext >= yys->yyfirst_edge && YYLR_EDGE(yynext).yyfrom != yynode) yynext = YYLR_EDGE(yynext).yyrival;
  if (yynext >= yys->yyfirst_edge) {
    YYLR_EDGE(yyreading).yyother = YYLR_EDGE(yynext).yyother;
    YYLR_EDGE(yynext).yyother = yyreading;
    yys->yyhas_packed = 1;
#if XY_NESTED
    yys->yyis_stale |= YYLR_NODE(yybelow).yydepth && yylr_choice_of(yys, yyreading) < YYLR_EDGE(yynext).yylabel;
#endif
    return;
  }
  yylr_connect(yys, yyreading, yynode, yybelow);
#if XY_NESTED
  if (yylr_label_edge(yys, yyreading) != YYLR_NODE(yynode).yylabel) YYLR_NODE(yynode).yylabel = YYLR_MIXED;
#else
  YYLR_NODE(yynode).yylabel = YYLR_MIXED;
#endif
  yys->yyis_stale |= YYLR_NODE(yynode).yyincoming != 0;
  for (yynext = YYLR_NODE(yynode).yywaiting; yynext; yynext = yys->yywaiters.yyat[yynext].yynext)
    yylr_branch(yys, yys->yywaiters.yyat[yynext].yypop, yyreading);
  yylr_start_moves(yys, yynode, yyreading, 0);
}

/* Ends a move that has popped all its symbols. Returns whether *yypop is now the one move that follows from it. */
static YYLR_INLINE int yylr_finish_move(yylr_recogniser *yys, yylr_pop *yypop) {
  unsigned yybelow = yypop->yynode;
  unsigned yystate = yypop->yymove;
  unsigned yynode;
  unsigned yyedge;
  if (yystate >= YYLR_REDUCE) yystate = yylr_goto(YYLR_NODE(yybelow).yystate, yylr_rule_lhs[yystate - YYLR_REDUCE]);
  if (!(yyedge = yylr_add_reading(yys, yypop->yymove, yypop->yychildren))) return 0;
  YYLR_EDGE(yyedge).yytraits = yypop->yytraits;
  yynode = yys->yynode_of[yystate];
  if (yynode - yys->yyfirst_node < yys->yynodes.yycount - yys->yyfirst_node && YYLR_NODE(yynode).yystate == yystate &&
      !YYLR_NODE(yynode).yydepth) {
    yylr_join(yys, yyedge, yynode, yybelow);
    return 0;
  }
  if (!(yynode = yylr_add_node(yys, yystate))) return 0;
  YYLR_NODE(yynode).yyaction = yypop->yymove = yylr_any_action(yystate, yys->yytoken);
  YYLR_NODE(yynode).yylevel = yys->yylevel;
  yylr_connect(yys, yyedge, yynode, yybelow);
  YYLR_NODE(yynode).yylabel = yylr_label_edge(yys, yyedge);
  yys->yynode_of[yystate] = yynode;
  yypop->yytraits = 0;
  if (yypop->yymove <= YYLR_FAIL) return yylr_start_move(yys, yypop, yynode, yyedge, 1);
  yylr_start_moves(yys, yynode, yyedge, 1);
  return 0;
}

static YYLR_INLINE void yylr_clear_level(yylr_recogniser *yys, int yytoken) {
  /* The scanner has reported this one, and no reading takes it. */
  yys->yytoken = yytoken == YYLR_ERROR_TOKEN ? YYLR_UNDEFINED_TOKEN : yytoken;
  yys->yyfirst_node = yys->yynodes.yycount;
  yys->yyfirst_edge = yys->yyedges.yycount;
  yys->yywaiters.yycount = 1;
  yys->yyshifters = yys->yydead = yys->yypops.yycount = 0;
  yys->yyis_stale = 0;
#if XY_PREDICATES
  yys->yyis_unseen = 0;
#endif
}

/* The node of the top of the real stack, or 0 if there is no room. */
static unsigned yylr_add_root(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  const unsigned yynode = yylr_add_real_node(yyps, yys->yydepth);
  if (!yynode) return 0;
  YYLR_NODE(yynode).yyaction = yylr_any_action(YYLR_NODE(yynode).yystate, yys->yytoken);
  YYLR_NODE(yynode).yylabel = YYLR_DEFAULT_MOVE(YYLR_NODE(yynode).yyaction);
  return yynode;
}

/* Starts the level after yylast_shifters, or else the first, with yytoken as its lookahead. */
static void yylr_start_level(yylr_parser *yyps, int yytoken) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yynode = yys->yylast_shifters;
  unsigned yyedge;
  yylr_pop yyshift;
  yylr_clear_level(yys, yytoken);
  if (!yynode) {
    if (!(yynode = yylr_add_root(yyps))) return;
    yyedge = yylr_edges_of(yyps, yynode);
    if (!yys->yyis_full) yylr_start_moves(yys, yynode, yyedge, 1);
    return;
  }
  yyshift.yyleft = yyshift.yychildren = 0;
  for (; yynode; yynode = YYLR_NODE(yynode).yynext_shifter) {
    yyshift.yymove = YYLR_DEFAULT_MOVE(YYLR_NODE(yynode).yyaction);
    yyshift.yytraits = YYLR_NODE(yynode).yyaction > YYLR_FAIL ? 0u + YYLR_CHOOSES : 0u;
    yyshift.yynode = yynode;
    yylr_push_pop(yys, &yyshift);
  }
}

/* Makes the level's moves. Returns 0 if it must first know the predicate of the last of yypops. */
static int yylr_run_level(yylr_parser *yyps, int yyasks) {
  yylr_recogniser *yys = &yyps->yysplit;
  YY_USE(yyasks);
  while (yys->yypops.yycount && !yys->yyis_full) {
    yylr_pop yypop = yys->yypops.yyat[--yys->yypops.yycount];
    int yygoes_on = 1;
    /* Most moves have one way down, and one move after them. */
    while (yygoes_on) {
      if (yypop.yyleft) {
        unsigned yyedge = yypop.yynode < yys->yyfirst_node ? YYLR_NODE(yypop.yynode).yyedges : 0;
        yygoes_on = yyedge && !YYLR_EDGE(yyedge).yysibling;
        if (yygoes_on) yygoes_on = yylr_follow(yys, &yypop, yyedge);
        else yylr_descend(yyps, yypop);
        continue;
      }
#if XY_PREDICATES
      if (yyasks && YYLR_HAS_PREDICATE(yypop.yymove) && !yys->yyis_allowed) {
        yylr_push_pop(yys, &yypop);
        return yys->yyis_full;
      }
      yys->yyis_allowed = 0;
#endif
      yygoes_on = yylr_finish_move(yys, &yypop);
    }
  }
  return 1;
}

/* A join may change the label of a node or an edge after others have been made from it. */
static void yylr_relabel(yylr_recogniser *yys) {
  int yyhas_changed = yys->yyis_stale;
  while (yyhas_changed) {
    unsigned yynode;
    yyhas_changed = 0;
    for (yynode = yys->yyfirst_node; yynode < yys->yynodes.yycount; yynode++)
      if (!YYLR_NODE(yynode).yydepth) yyhas_changed |= yylr_relabel_node(yys, yynode);
  }
}
