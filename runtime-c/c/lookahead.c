/* Extended lookahead. At a fork, a finite automaton scans the queue until one choice is left.
   A step below YYLR_LOOKS is its next state; what a step has above that is the choice. */

XY_LOOK_TABLES

static unsigned yylr_look(size_t yylook, size_t yytoken) {
  size_t yyslot = yylr_look_base[yylook] + yytoken;
  if (yylr_look_key[yyslot] == yytoken) return yylr_look_value[yyslot];
#if XY_LOOK_PARENTS
  yyslot = yylr_look_parent[yylook] + yytoken;
  if (yylr_look_key[yyslot] == yytoken) return yylr_look_value[yyslot];
#endif
  return yylr_look_default[yylook];
}

#if XY_CHECKPOINTS
/* Leaves yychoice at each checkpoint that the scan passed. Every loop of the automaton holds a
   checkpoint, so later scans stop where they join this one, and time stays linear. */
static void yylr_remember(yylr_parser *yyps, unsigned yychoice) {
  unsigned yylook = yylr_fork_start[yyps->yyfork];
  size_t yyindex;
  for (yyindex = 1; yyindex < yyps->yyscanned; yyindex++) {
    yylr_queued *yyentry = yylr_peek(&yyps->yyqueue, yyindex);
    if (yylr_checkpoint[yylook])
      yyentry->yyverdicts[yylr_checkpoint[yylook] - 1] = YY_CAST(yylr_choice_t, yychoice + 1);
    yylook = yylr_look(yylook, YY_CAST(size_t, YYLR_TOKEN(yyentry->yycode)));
  }
}

#endif
/* Carries the scan on. Returns the index of its choice, or -1 if the queue runs out first. */
static int yylr_scan(yylr_parser *yyps) {
  for (; yyps->yyscanned < yyps->yyqueue.yycount; yyps->yyscanned++) {
    const yylr_queued *yyentry = yylr_peek(&yyps->yyqueue, yyps->yyscanned);
    int yytoken = YYLR_TOKEN(yyentry->yycode);
    unsigned yystep;
#if XY_CHECKPOINTS
    unsigned yycheckpoint = yylr_checkpoint[yyps->yylook];
    if (yycheckpoint && yyentry->yyverdicts[yycheckpoint - 1]) {
      yylr_remember(yyps, yyentry->yyverdicts[yycheckpoint - 1] - 1u);
      YYDPRINTF((YYLR_STREAM, "Lookahead: an earlier scan decides\n"));
      return yyentry->yyverdicts[yycheckpoint - 1] - 1;
    }
#endif
    YYDPRINTF((YYLR_STREAM, "Lookahead: token %d is %s\n", YY_CAST(int, yyps->yyscanned) + 1, YYLR_NAME(yytoken)));
    yystep = yylr_look(yyps->yylook, YY_CAST(size_t, yytoken));
    if (yystep >= YYLR_LOOKS) {
#if XY_CHECKPOINTS
      yylr_remember(yyps, yystep - YYLR_LOOKS);
#endif
      return YY_CAST(int, yystep - YYLR_LOOKS);
    }
    yyps->yylook = yystep;
  }
  return -1;
}

static void yylr_start_scan(yylr_parser *yyps, unsigned yyaction) {
  yyps->yyfork = YYLR_FORK(yyaction);
  yyps->yylook = yylr_fork_start[yyps->yyfork];
  yyps->yyscanned = 1;
}

/* The action that the scan chooses. */
static unsigned yylr_choose(yylr_parser *yyps) {
  int yychoice = yylr_scan(yyps);
  if (yychoice >= 0) return YYLR_CHOICE(yyps->yyfork, yychoice);
  return yyps->yyqueue.yycount < YY_CAST(size_t, YYMAXLOOKAHEAD) ? YYLR_UNDECIDED : YYLR_OUT_OF_ROOM;
}
