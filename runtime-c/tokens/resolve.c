/* Where the tables give no plain move, the driver queues its token and calls yylr_resolve. That runs a lookahead
   automaton, the recogniser or a repair, and gives the action to take on the front of the queue. Only the driver can
   call the scanner and the user's code, so for those it gives a request, and is called again with that. */

#if XY_SPLITS
/* A move of the replay as an action or a request. */
static unsigned yylr_replayed(unsigned move) {
  if (move < YYLR_FAIL || move == YYLR_AMBIGUOUS) return move;
  return move == YYLR_FAIL ? YYLR_ALL_FAILED : YYLR_OUT_OF_ROOM;
}

static unsigned yylr_follow_winner(yylr_parser *ps, const yy_state_t *top) {
#if XY_MERGES
  if (ps->split.is_merging) return YYLR_MUST_MERGE;
#endif
  return yylr_replayed(yylr_recall_choice(ps, YYLR_STATE_AT(top), ps->split.nodes.at[1].action));
}

#endif
#if XY_REPAIR
YYLR_COLD static unsigned yylr_seek_repair(yylr_parser *ps, const yy_state_t *top) {
  int found;
  if (yylr_repair_reads_on(ps)) return YYLR_UNDECIDED;
  found = yylr_find_repair(ps, top);
  if (found) return found < 0 ? YYLR_OUT_OF_ROOM : YYLR_REPAIRED;
#if XY_SPLITS
  if (ps->repair.choice == YYLR_RECOGNISED) return yylr_follow_winner(ps, top);
#endif
  if (ps->repair.choice != YYLR_FAIL) return ps->repair.choice;
  ps->repair.declined = yylr_peek(&ps->queue, 0)->code;
  return YYLR_UNREPAIRED;
}

/* The error lies in the first `count` tokens. If no repair is found, `choice` stands. */
static unsigned yylr_start_repair(yylr_parser *ps, const yy_state_t *top, size_t count, unsigned choice) {
  if (!YYLR_KEEPS_HISTORY) return YYLR_MUST_REPARSE;
  ps->repair.yyscanned = count;
  ps->repair.choice = choice;
  return yylr_seek_repair(ps, top);
}

#endif
#if XY_SPLITS
static unsigned yylr_run_split(yylr_parser *ps, const yy_state_t *top, int will_report) {
  unsigned outcome;
  while ((outcome = yylr_recognise(ps, will_report)) == YYLR_UNDECIDED) {
    if (ps->split.level + 1 == ps->queue.count) return YYLR_UNDECIDED;
    yylr_take_token(ps);
  }
#if XY_REPAIR
  /* The readings are still open, so a bad token does not choose among them. */
  if (outcome == YYLR_ALL_FAILED && will_report && ps->split.level < YYLR_MAX_WAITING)
    return yylr_start_repair(ps, top, ps->split.level + 1, YYLR_RECOGNISED);
#endif
  return outcome == YYLR_RECOGNISED || outcome == YYLR_ALL_FAILED ? yylr_follow_winner(ps, top) : outcome;
}

#endif
#if XY_LOOKS
static unsigned yylr_run_scan(yylr_parser *ps, const yy_state_t *top, int will_report) {
  const unsigned choice = yylr_choose(ps);
#if XY_REPAIR
  if (choice < YYLR_FIRST_REQUEST && YYLR_KEEPS_HISTORY && !yylr_scan_fits(ps, top) && will_report)
    return yylr_start_repair(ps, top, ps->repair.yyscanned, choice);
#else
  YY_USE(top);
  YY_USE(will_report);
#endif
  return choice;
}

#endif
/* `action` is YYLR_FAIL, a fork, or the request that the driver has just met. */
static unsigned yylr_resolve(yylr_parser *ps, const yy_state_t *top, unsigned action, int will_report) {
  YY_USE(will_report);
#if XY_REPAIR
  if (action == YYLR_FAIL) return yylr_start_repair(ps, top, 1, YYLR_FAIL);
#endif
#if XY_REPAIR && XY_FORKS
  if (ps->repair.reading) return yylr_seek_repair(ps, top);
#elif XY_REPAIR
  return yylr_seek_repair(ps, top);
#endif
#if XY_SPLITS
  if (action < YYLR_FIRST_REQUEST && ps->split.end) {
    const unsigned move = yylr_recall_choice(ps, YYLR_STATE_AT(top), action);
    if (move != YYLR_UNDECIDED) return yylr_replayed(move);
  }
#endif
#if XY_LOOKS && XY_SPLITS
  if (action < YYLR_FIRST_REQUEST ? !YYLR_IS_SPLIT(action) : !ps->split.is_running) {
    if (action != YYLR_UNDECIDED) yylr_start_scan(ps, action);
    return yylr_run_scan(ps, top, will_report);
  }
#elif XY_LOOKS
  if (action != YYLR_UNDECIDED) yylr_start_scan(ps, action);
  return yylr_run_scan(ps, top, will_report);
#endif
#if XY_SPLITS
  if (action == YYLR_UNDECIDED) {
    yylr_take_token(ps);
  } else if (action != YYLR_MUST_ASK) {
    YYDPRINTF((YYLR_STREAM, "Splitting the stack in state %d\n", YYLR_STATE_NUMBER(YYLR_STATE_AT(top))));
    yylr_start_split(ps, top - ps->states + 1);
  }
  return yylr_run_split(ps, top, will_report);
#endif
}
