/* What a GLR parser makes of the readings. It reads on until one stack is left, so a node's label says
   only whether it has several. Where readings have joined, %dprec picks one, or %merge takes them all. */

#define YYLR_AMBIGUOUS_EDGE (~0u)
#define YYLR_LIES_BELOW_SPLIT(yynode) ((yynode)->yydepth && (yynode)->yydepth < yys->yydepth)

static unsigned yylr_label_edge(const yylr_recogniser *yys, unsigned yyedge) {
  return YYLR_NODE(YYLR_EDGE(yyedge).yyto).yylabel;
}

static int yylr_relabel_node(yylr_recogniser *yys, unsigned yynode) {
  unsigned yyedge = YYLR_NODE(yynode).yyedges;
  if (YYLR_NODE(yynode).yylabel == YYLR_MIXED) return 0;
  if (!YYLR_EDGE(yyedge).yysibling && yylr_label_edge(yys, yyedge) != YYLR_MIXED) return 0;
  YYLR_NODE(yynode).yylabel = YYLR_MIXED;
  return 1;
}

static int yylr_is_decided(const yylr_recogniser *yys) {
  return !YYLR_NODE(yys->yyshifters).yynext_shifter && YYLR_NODE(yys->yyshifters).yylabel != YYLR_MIXED;
}

#define YYLR_SYMBOL_ABOVE(yyedge) yylr_symbol_of[YYLR_NODE(YYLR_EDGE(yyedge).yyfrom).yystate]
#define YYLR_NEWEST_READING(yyedge) (YYLR_EDGE(yyedge).yyfirst ? YYLR_EDGE(yyedge).yyfirst : (yyedge))

#if XY_WEIGHS_RULES
XY_WEIGHT_TABLES
#define YYLR_RANK(yyreading) yylr_rule_dprec[YYLR_EDGE(yyreading).yymove - YYLR_REDUCE]
#define YYLR_MERGER(yyreading) yylr_rule_merger[YYLR_EDGE(yyreading).yymove - YYLR_REDUCE]
#define YYLR_CAN_MERGE(yyone, yyother) (YYLR_MERGER(yyone) && YYLR_MERGER(yyone) == YYLR_MERGER(yyother))
#else
#define YYLR_RANK(yyreading) 0u
#define YYLR_CAN_MERGE(yyone, yyother) YYLR_FALSE
#endif

/* Orders the readings of an edge of the shared graph, and returns the first. As in Bison, the default reading
   is first if no token was shifted since the split, and else last. */
static unsigned yylr_order_readings(yylr_recogniser *yys, unsigned yyedge) {
  const unsigned yyfirst = YYLR_EDGE(yyedge).yyother;
  unsigned yylast = yyfirst;
  if (!yyfirst || !YYLR_NODE(YYLR_EDGE(yyedge).yyfrom).yylevel) return yyedge;
  while (YYLR_EDGE(yylast).yyother) yylast = YYLR_EDGE(yylast).yyother;
  YYLR_EDGE(yylast).yyother = yyedge;
  YYLR_EDGE(yyedge).yyother = 0;
  return yyfirst;
}

/* Whether two readings have the same rule, and their symbols cover the same tokens. Only separate stacks give such. */
static int yylr_are_twins(const yylr_recogniser *yys, unsigned yyone, unsigned yyother) {
  if (YYLR_EDGE(yyone).yymove != YYLR_EDGE(yyother).yymove) return 0;
  yyother = YYLR_EDGE(yyother).yychildren;
  for (yyone = YYLR_EDGE(yyone).yychildren; yyone; yyone = YYLR_LINK(yyone).yynext) {
    const yylr_node *yyend = &YYLR_NODE(YYLR_EDGE(YYLR_LINK(yyone).yyedge).yyfrom);
    const yylr_node *yyother_end = &YYLR_NODE(YYLR_EDGE(YYLR_LINK(yyother).yyedge).yyfrom);
    if (yyend->yylevel != yyother_end->yylevel || yyend->yydepth != yyother_end->yydepth) return 0;
    yyother = YYLR_LINK(yyother).yynext;
  }
  return 1;
}

/* Gives two edges for the same phrase one value if either has one, and otherwise the readings of both, newest first. */
static void yylr_unite(yylr_recogniser *yys, yylr_edge *yyone, yylr_edge *yyother) {
  unsigned yyheads[2];
  unsigned *yytail = &yyone->yyfirst;
#if XY_MERGES
  if (yyone->yyslot || yyother->yyslot) {
    yyone->yyslot = yyother->yyslot = yyone->yyslot ? yyone->yyslot : yyother->yyslot;
    return;
  }
#endif
  yyheads[0] = yyone->yyfirst;
  yyheads[1] = yyother->yyfirst;
  /* The lists may share their ends. */
  while (yyheads[0] != yyheads[1] && yyheads[0] && yyheads[1]) {
    unsigned *yynewer = &yyheads[yyheads[0] < yyheads[1]];
    *yytail = *yynewer;
    yytail = &YYLR_EDGE(*yynewer).yyother;
    *yynewer = *yytail;
  }
  *yytail = yyheads[0] ? yyheads[0] : yyheads[1];
  yyother->yyfirst = yyone->yyfirst;
}

static void yylr_unite_twins(yylr_recogniser *yys, unsigned yyone, unsigned yyother) {
  yyother = YYLR_EDGE(yyother).yychildren;
  for (yyone = YYLR_EDGE(yyone).yychildren; yyone; yyone = YYLR_LINK(yyone).yynext) {
    yylr_edge *yyedge = &YYLR_EDGE(YYLR_LINK(yyone).yyedge);
    if (yyedge->yymove >= YYLR_REDUCE) yylr_unite(yys, yyedge, &YYLR_EDGE(YYLR_LINK(yyother).yyedge));
    yyother = YYLR_LINK(yyother).yynext;
  }
}

/* The first of an edge's readings with the highest %dprec, if %merge joins it with the others that have the same.
   As in Bison, only its own twins are dropped, so those of another reading are merged twice. */
static unsigned yylr_first_reading(yylr_recogniser *yys, unsigned yyedge) {
  unsigned yybest;
  unsigned yyclash = 0;
  unsigned *yynext;
  if (!YYLR_EDGE(yyedge).yyfirst) YYLR_EDGE(yyedge).yyfirst = yylr_order_readings(yys, yyedge);
  yybest = YYLR_EDGE(yyedge).yyfirst;
  for (yynext = &YYLR_EDGE(yybest).yyother; *yynext;) {
    const unsigned yyreading = *yynext;
    unsigned yyrank = YYLR_RANK(yyreading);
    unsigned yybest_rank = YYLR_RANK(yybest);
    if (yylr_are_twins(yys, yybest, yyreading)) {
      yylr_unite_twins(yys, yybest, yyreading);
      *yynext = YYLR_EDGE(yyreading).yyother;
      continue;
    }
    if (!yyrank != !yybest_rank) {
      yyclash = yyreading;
      break;
    }
    if (yyrank > yybest_rank) {
      yybest = yyreading;
      yyclash = 0;
    } else if (yyrank == yybest_rank && !yyclash && !YYLR_CAN_MERGE(yybest, yyreading)) {
      yyclash = yyreading;
    }
    yynext = &YYLR_EDGE(yyreading).yyother;
  }
  yys->yyclash[0] = yybest;
  yys->yyclash[1] = yyclash;
  return yyclash ? YYLR_AMBIGUOUS_EDGE : yybest;
}
