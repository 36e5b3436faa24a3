/* The replay: a walk through the winning reading, in the order of its moves, tells the driver what to
   do at each fork. The driver makes all the other moves by itself, and runs the actions as usual. */

/* Starts a walk through the oldest of yyend's stacks. */
static int yylr_start_replay(yylr_recogniser *yys, unsigned yyend, unsigned yylast_move) {
  unsigned yyedge;
  yys->yyat = 1;
  yys->yyend = yyend;
  yys->yylast_move = yylast_move;
  for (; !YYLR_NODE(yyend).yydepth; yyend = YYLR_EDGE(yyedge).yyto)
    if (!yylr_push_frame(yys, yyedge = yylr_oldest(yys, YYLR_NODE(yyend).yyedges))) return 0;
  return 1;
}

/* What was recorded no longer holds, as the stack or the input has changed. */
static void yylr_end_replay(yylr_recogniser *yys) {
  yys->yyframes.yycount = yys->yyend = 0;
  yys->yymisfit = YYLR_NO_TOKEN;
#if XY_GLR
  yys->yyuncounted = yys->yylast_top = 0;
#endif
#if XY_PREDICATES
  yys->yywas_allowed = 0;
#endif
}

/* Picks the reading of the walk's newest frame. Returns 0 at an ambiguity. */
static int yylr_enter(yylr_recogniser *yys, yylr_frame *yyframe) {
#if XY_GLR
  unsigned yydepth = YYLR_NODE(YYLR_EDGE(yyframe->yyedge).yyto).yydepth;
  yyframe->yybase = yydepth ? yydepth : yys->yyheight;
  yyframe->yyreading = yylr_first_reading(yys, yyframe->yyedge);
  if (yyframe->yyreading == YYLR_AMBIGUOUS_EDGE) return 0;
#else
  yyframe->yyreading = yyframe->yyedge;
#endif
  yyframe->yylink = YYLR_EDGE(yyframe->yyreading).yychildren;
  return 1;
}

/* The next move that the driver cannot know by itself, or YYLR_UNDECIDED. Sets *yymover to its node. */
static unsigned yylr_next_move(yylr_recogniser *yys, unsigned *yymover) {
  while (yys->yyframes.yycount) {
    yylr_frame *yyframe = &yys->yyframes.yyat[yys->yyframes.yycount - 1];
    unsigned yymove;
    if (!yyframe->yyreading && !yylr_enter(yys, yyframe)) return YYLR_AMBIGUOUS;
    if (yyframe->yylink) {
      unsigned yychild = YYLR_LINK(yyframe->yylink).yyedge;
      yyframe->yylink = YYLR_LINK(yyframe->yylink).yynext;
      if (YYLR_EDGE(yychild).yytraits & YYLR_CHOOSES) {
        if (!yylr_push_frame(yys, yychild)) return YYLR_OUT_OF_ROOM;
      } else if (!YYLR_IS_REAL(yychild)) {
        yys->yyat = YYLR_EDGE(yychild).yyfrom;
#if XY_GLR
        yys->yyheight++;
#endif
      }
      continue;
    }
    yymove = YYLR_EDGE(yyframe->yyreading).yymove;
    *yymover = yys->yyat;
    yys->yyat = YYLR_EDGE(yyframe->yyedge).yyfrom;
#if XY_GLR
    yys->yyheight = yyframe->yybase + 1;
#endif
    yys->yyframes.yycount--;
    if (YYLR_NODE(*yymover).yyaction > YYLR_FAIL || YYLR_HAS_PREDICATE(yymove)) return yymove;
  }
  *yymover = yys->yyend;
  yys->yyend = 0;
  return *yymover ? yys->yylast_move : YYLR_UNDECIDED;
}

/* The choice that was recorded for the fork yyaction, whose token is at the front of the queue. */
YYLR_NOINLINE static unsigned yylr_recall_choice(yylr_parser *yyps, unsigned yystate, unsigned yyaction) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yymover = 0;
  unsigned yymove = yylr_next_move(yys, &yymover);
  const yylr_node *yynode;
  if (yymove > YYLR_FAIL) return yymove;
  yynode = &YYLR_NODE(yymover);
#if XY_NESTED
  if (yynode->yychosen == YYLR_MIXED) yymove = YYLR_UNDECIDED;
#endif
#if XY_PREDICATES
  yys->yywas_allowed = YYLR_HAS_PREDICATE(yymove);
#endif
  /* An action may have dropped a token, and then the parser is on another way. */
  if (yynode->yystate != yystate || yynode->yyaction != yyaction ||
      yys->yyfront + yynode->yylevel != yyps->yyqueue.yyfront)
    yymove = YYLR_UNDECIDED;
  if (yymove == YYLR_UNDECIDED) yylr_end_replay(yys);
  return yymove;
}
#if XY_GLR && !XY_TREE

/* How much of a stack that is yydepth deep, after yyshifted tokens, is as it will be at the end of the replay. */
static YYPTRDIFF_T yylr_finished_depth(const yylr_parser *yyps, YYPTRDIFF_T yydepth, unsigned yyshifted) {
  const yylr_recogniser *yys = &yyps->yysplit;
  YYPTRDIFF_T yyplace = 0;
  unsigned yynode;
#if XY_MERGES
  /* A later reading has gone back over tokens that were shifted, but then the walk knows where the phrase starts. */
  if (yys->yyis_merging) {
    const yylr_frame *yyframe = yys->yyframes.yyat;
    while (!yyframe->yyreading) yyframe++;
    return YY_CAST(YYPTRDIFF_T, yyframe->yybase);
  }
#endif
  for (yynode = yys->yylast_top; !YYLR_NODE(yynode).yydepth; yynode = YYLR_BELOW(yynode)) yyplace++;
  yyplace += YY_CAST(YYPTRDIFF_T, YYLR_NODE(yynode).yydepth);
  for (yynode = yys->yylast_top; !YYLR_NODE(yynode).yydepth; yynode = YYLR_BELOW(yynode), yyplace--)
    if (yyplace <= yydepth && YYLR_NODE(yynode).yylevel <= yyshifted &&
        YYLR_NODE(yynode).yystate == YYLR_STATE_AT(yyps->yystates + (yyplace - 1)))
      break;
  return yyplace;
}
#endif
