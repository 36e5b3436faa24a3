/* Extended lookahead. At a fork, a finite automaton scans the queue until one choice is left.
   A step below YYLR_LOOKS is its next state; what a step has above that is the choice. */

XY_LOOK_TABLES

static unsigned yylr_look(size_t look, size_t token) {
  YYLR_RETURN_CELL(yylr_look_key, yylr_look_value, yylr_look_base[look] + token, token);
#if XY_LOOK_PARENTS
  YYLR_RETURN_CELL(yylr_look_key, yylr_look_value, yylr_look_parent[look] + token, token);
#endif
  return yylr_look_default[look];
}

#if XY_CHECKPOINTS
/* Leaves `choice` at each checkpoint that the scan passed. Every loop of the automaton holds a
   checkpoint, so later scans stop where they join this one, and time stays linear. */
static void yylr_remember(yylr_parser *ps, unsigned choice) {
  unsigned look = yylr_fork_start[ps->fork];
  size_t index;
  for (index = 1; index < ps->yyscanned; index++) {
    yylr_queued *entry = yylr_peek(&ps->queue, index);
    if (yylr_checkpoint[look]) entry->verdicts[yylr_checkpoint[look] - 1] = YY_CAST(yylr_choice_t, choice + 1);
    look = yylr_look(look, YY_CAST(size_t, YYLR_TOKEN(entry->code)));
  }
}

#endif
/* Carries the scan on. Returns the index of its choice, or -1 if the queue runs out first. */
static int yylr_scan(yylr_parser *ps) {
  for (; ps->yyscanned < ps->queue.count; ps->yyscanned++) {
    const yylr_queued *entry = yylr_peek(&ps->queue, ps->yyscanned);
    int token = YYLR_TOKEN(entry->code);
    unsigned step;
#if XY_CHECKPOINTS
    unsigned checkpoint = yylr_checkpoint[ps->look];
    if (checkpoint && entry->verdicts[checkpoint - 1]) {
      yylr_remember(ps, entry->verdicts[checkpoint - 1] - 1u);
      YYDPRINTF((YYLR_STREAM, "Lookahead: an earlier scan decides\n"));
      return entry->verdicts[checkpoint - 1] - 1;
    }
#endif
    YYDPRINTF((YYLR_STREAM, "Lookahead: token %d is %s\n", YY_CAST(int, ps->yyscanned) + 1, YYLR_NAME(token)));
    step = yylr_look(ps->look, YY_CAST(size_t, token));
    if (step >= YYLR_LOOKS) {
#if XY_CHECKPOINTS
      yylr_remember(ps, step - YYLR_LOOKS);
#endif
      return YY_CAST(int, step - YYLR_LOOKS);
    }
    ps->look = step;
  }
  return -1;
}

static void yylr_start_scan(yylr_parser *ps, unsigned action) {
  ps->fork = YYLR_FORK(action);
  ps->look = yylr_fork_start[ps->fork];
  ps->yyscanned = 1;
}

/* The action that the scan chooses. */
static unsigned yylr_choose(yylr_parser *ps) {
  int choice = yylr_scan(ps);
  if (choice >= 0) return YYLR_CHOICE(ps->fork, choice);
  return ps->queue.count < YY_CAST(size_t, YYMAXLOOKAHEAD) ? YYLR_UNDECIDED : YYLR_OUT_OF_ROOM;
}
