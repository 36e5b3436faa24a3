/* What `lr.lookahead nested` makes of the readings: of those that survive, the first in yacc's order wins.
   A node's label is the choice that the best readings of its stacks made at the split. */

/* The choice at the split of a reading that reaches the real stack. */
static YYLR_INLINE unsigned yylr_choice_of(const yylr_recogniser *yys, unsigned yyreading) {
  unsigned yylink = YYLR_EDGE(yyreading).yychildren;
  while (yylink && YYLR_IS_REAL(YYLR_LINK(yylink).yyedge)) yylink = YYLR_LINK(yylink).yynext;
  return yylink ? YYLR_EDGE(YYLR_LINK(yylink).yyedge).yylabel : YYLR_EDGE(yyreading).yymove;
}

static unsigned yylr_label_below(const yylr_recogniser *yys, unsigned yyedge) {
  const yylr_node *yybelow = &YYLR_NODE(YYLR_EDGE(yyedge).yyto);
  return yybelow->yydepth ? YYLR_EDGE(yyedge).yylabel : yybelow->yylabel;
}

/* Returns the label that a new edge gives its node. */
static YYLR_INLINE unsigned yylr_label_edge(yylr_recogniser *yys, unsigned yyedge) {
  if (YYLR_NODE(YYLR_EDGE(yyedge).yyto).yydepth) YYLR_EDGE(yyedge).yylabel = yylr_choice_of(yys, yyedge);
  return yylr_label_below(yys, yyedge);
}

/* Puts a reading with the best choice first. Returns whether that is better than the edge's label was. */
static int yylr_relabel_edge(yylr_recogniser *yys, unsigned yyedge) {
  yylr_edge *yyfirst = &YYLR_EDGE(yyedge);
  unsigned yyreading;
  unsigned yyold = yyfirst->yylabel;
  for (yyreading = yyedge; yyreading; yyreading = YYLR_EDGE(yyreading).yyother) {
    unsigned yychoice = yylr_choice_of(yys, yyreading);
    unsigned yymove = yyfirst->yymove;
    unsigned yychildren = yyfirst->yychildren;
    if (yychoice >= yyfirst->yylabel) continue;
    yyfirst->yylabel = yychoice;
    yyfirst->yymove = YYLR_EDGE(yyreading).yymove;
    yyfirst->yychildren = YYLR_EDGE(yyreading).yychildren;
    YYLR_EDGE(yyreading).yymove = yymove;
    YYLR_EDGE(yyreading).yychildren = yychildren;
  }
  return yyfirst->yylabel != yyold;
}

static int yylr_relabel_node(yylr_recogniser *yys, unsigned yynode) {
  unsigned yyedge;
  unsigned yyold = YYLR_NODE(yynode).yylabel;
  unsigned yylabel = 0;
  int yyhas_changed = 0;
  for (yyedge = YYLR_NODE(yynode).yyedges; yyedge; yyedge = YYLR_EDGE(yyedge).yysibling) {
    unsigned yyown;
    if (YYLR_NODE(YYLR_EDGE(yyedge).yyto).yydepth) yyhas_changed |= yylr_relabel_edge(yys, yyedge);
    yyown = yylr_label_below(yys, yyedge);
    yylabel = yyedge == YYLR_NODE(yynode).yyedges || yylabel == yyown ? yyown : YYLR_MIXED;
  }
  YYLR_NODE(yynode).yylabel = yylabel;
  return yyhas_changed || yylabel != yyold;
}

static int yylr_is_decided(const yylr_recogniser *yys) {
  unsigned yynode = yys->yyshifters;
  unsigned yylabel = YYLR_NODE(yynode).yylabel;
  while (yynode && YYLR_NODE(yynode).yylabel == yylabel) yynode = YYLR_NODE(yynode).yynext_shifter;
  return !yynode && yylabel != YYLR_MIXED;
}

static void yylr_note_move(yylr_node *yynode, unsigned yymove) {
  yynode->yychosen = !yynode->yychosen || yynode->yychosen == yymove + 1 ? yymove + 1 : YYLR_MIXED;
}

/* A frame with no link stands for the readings of its edge, and one with a link for the stacks below it too. */
static int yylr_note_edge(yylr_recogniser *yys, unsigned yyedge, unsigned yyis_on_stack) {
  unsigned yytraits = YYLR_EDGE(yyedge).yytraits;
  if (!yyis_on_stack && (!(yytraits & YYLR_CHOOSES) || yytraits & YYLR_SURVIVES)) return 1;
  if (!yylr_push_frame(yys, yyedge)) return 0;
  yys->yyframes.yyat[yys->yyframes.yycount - 1].yylink = yyis_on_stack;
  return 1;
}

static int yylr_note_stacks(yylr_recogniser *yys, unsigned yynode) {
  unsigned yyedge = YYLR_NODE(yynode).yyis_alive || YYLR_NODE(yynode).yydepth ? 0 : YYLR_NODE(yynode).yyedges;
  YYLR_NODE(yynode).yyis_alive = 1;
  for (; yyedge; yyedge = YYLR_EDGE(yyedge).yysibling)
    if (!yylr_note_edge(yys, yyedge, 1)) return 0;
  return 1;
}

/* Notes the moves of the readings that may still win. The replay ends at the first fork where they differ. */
static int yylr_note_survivors(yylr_recogniser *yys) {
  unsigned yynode;
  for (yynode = yys->yyshifters; yynode; yynode = YYLR_NODE(yynode).yynext_shifter) {
    yylr_note_move(&YYLR_NODE(yynode), YYLR_DEFAULT_MOVE(YYLR_NODE(yynode).yyaction));
    if (!yylr_note_stacks(yys, yynode)) return 0;
  }
  while (yys->yyframes.yycount) {
    yylr_frame yyframe = yys->yyframes.yyat[--yys->yyframes.yycount];
    yylr_edge *yyedge = &YYLR_EDGE(yyframe.yyedge);
    unsigned yyreading = yyedge->yytraits & YYLR_SURVIVES ? 0 : yyframe.yyedge;
    unsigned yylink;
    yyedge->yytraits |= YYLR_SURVIVES;
    if (yyframe.yylink && !yylr_note_stacks(yys, yyedge->yyto)) return 0;
    /* No other reading can beat one that never leaves the default. */
    for (; yyreading; yyreading = yyedge->yytraits & YYLR_DEPARTS ? YYLR_EDGE(yyreading).yyother : 0) {
      if (YYLR_NODE(yyedge->yyto).yydepth && yylr_choice_of(yys, yyreading) != yyedge->yylabel) continue;
      yylink = YYLR_EDGE(yyreading).yychildren;
      yylr_note_move(&YYLR_NODE(yylr_mover(yys, yyedge->yyto, yylink)), YYLR_EDGE(yyreading).yymove);
      for (; yylink; yylink = YYLR_LINK(yylink).yynext)
        if (!yylr_note_edge(yys, YYLR_LINK(yylink).yyedge, 0)) return 0;
    }
  }
  return 1;
}
