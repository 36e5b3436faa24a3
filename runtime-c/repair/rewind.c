/* With a tree no action has run, so the parser can go back and edit a token that it has shifted.

   Every YYLR_HISTORY tokens it takes a snapshot of the top of its stack. To rewind is to restore one of the last two,
   cut the tree back to what it was then, and put the tokens since back in the queue. */

#if XY_LOCATIONS
static void yylr_copy_layout(yylr_layout *to, const yylr_layout *from) {
  to->line = from->line;
  to->indent = from->indent;
  to->first = from->first;
  for (to->open_count = 0; to->open_count < from->open_count; to->open_count++)
    to->open[to->open_count] = from->open[to->open_count];
}

#endif
YYLR_COLD YYLR_NOINLINE static void yylr_take_snapshot(yylr_parser *ps, const yy_state_t *top) {
  yylr_repair_state *const repair = &ps->repair;
  yylr_snapshot *const snapshot = &repair->snapshots[repair->history.count / YYLR_HISTORY % 2];
  const size_t symbols = YY_CAST(size_t, top - ps->states);
  size_t index;
  repair->next_snapshot += YYLR_HISTORY;
  snapshot->serial = repair->history.count;
  snapshot->count = symbols < YYLR_MAX_SAVED ? symbols : YYLR_MAX_SAVED;
  snapshot->kept = symbols - snapshot->count;
  snapshot->extent = yytree_extent_of(&ps->yytree_built);
  for (index = 0; index < snapshot->count; index++) {
    snapshot->states[index] = ps->states[snapshot->kept + 1 + index];
    snapshot->values[index] = ps->values[snapshot->kept + 1 + index];
    YYLR_IF_STACKED(snapshot->locations[index] = ps->locations[snapshot->kept + 1 + index]);
  }
  YYLR_WITH_LOCATIONS(yylr_copy_layout(&snapshot->layout, &repair->history.layout));
}

/* Whether it is not after the token `serial`, and the parser can still go back to it. */
static int yylr_is_usable(const yylr_parser *ps, const yylr_snapshot *snapshot, size_t serial, size_t symbols) {
  if (snapshot->serial > serial || !yytree_can_cut_to(&ps->yytree_built, snapshot->extent)) return 0;
  /* A reduction that has taken the last kept symbol has left either none above it, or one that starts later. */
  return !snapshot->kept ||
         (symbols > snapshot->kept && yytree_starts_within(ps->values + snapshot->kept + 1, snapshot->extent));
}

/* The kind of the token that `serial` others come before. */
static int yylr_kind_at(const yylr_search *s, size_t serial) {
  const yylr_history *const history = &s->stacks.owner->history;
  int code;
  if (serial >= history->count) return s->ahead[serial - history->count];
  code = YYLR_SHIFTED(history, serial)->code;
  return YYLR_TOKEN(code);
}

/* Whether the tokens from a snapshot on parse as far as the message has promised, after these edits. */
static int yylr_mends(yylr_search *s, const yylr_snapshot *snapshot, const yyedit_t *edits, int count) {
  /* Where the text is scanned again, the tokens past the bad one prove nothing. */
  const size_t reach = s->first + YY_CAST(size_t, YYLR_RESCANS(s) ? s->error_at + 1 : s->told);
  long stack = YY_CAST(long, snapshot->kept);
  size_t serial;
  for (serial = 0; serial < snapshot->count; serial++)
    stack = yylr_intern(&s->stacks, stack, YYLR_STATE_AT(snapshot->states + serial));
  for (serial = snapshot->serial; count && stack != YYLR_NO_STACK; count--, edits++) {
    if (edits->yykind != YYEDIT_DELETE) stack = yylr_feed(&s->stacks, stack, edits->yytoken);
    serial += edits->yykind != YYEDIT_INSERT;
  }
  /* The trial of a guess has scanned the rest again. */
  if (YYLR_RESCANS(s) && !s->advice.stray) return stack != YYLR_NO_STACK;
  while (serial < reach && stack != YYLR_NO_STACK) stack = yylr_feed(&s->stacks, stack, yylr_kind_at(s, serial++));
  return stack != YYLR_NO_STACK;
}

/* If the message has named an edit before the bad token, and the parser can go back far enough, puts that in place of
   the repair. The queue may move. */
YYLR_COLD YYLR_NOINLINE static void yylr_plan_rewind(yylr_parser *ps) {
  yylr_repair_state *const repair = &ps->repair;
  yylr_search *const s = repair->search;
  const int later = repair->snapshots[0].serial < repair->snapshots[1].serial;
  const yylr_snapshot *snapshot = YY_NULLPTR;
  yyedit_t edits[YYLR_HISTORY_ROOM + YYLR_MAX_WAITING + YYLR_MAX_WORD + 1];
  int count = 0, index, change = YYLR_DELETE, token;
  size_t place, serial;
  if (s->unfinished) return;
  if (s->advice.stray) {
    token = s->advice.stray;
    place = s->advice.stray_serial;
  } else {
    if (!s->guess_count || s->is_vague) return;
    change = s->guesses[0].change;
    token = s->guesses[0].token;
    place = s->first + YY_CAST(size_t, s->guesses[0].at);
  }
  if (place >= s->first + YY_CAST(size_t, s->error_at)) return;
  /* The later one may lie past a split that the mistake has decided wrongly. */
  for (index = 0; index < 2; index++) {
    snapshot = repair->snapshots + (later ^ index);
    if (!yylr_is_usable(ps, snapshot, place, YY_CAST(size_t, s->stacks.height - 1))) continue;
    for (count = 0, serial = snapshot->serial; serial < place; serial++)
      yylr_add_edit(edits, &count, YYEDIT_KEEP, yylr_kind_at(s, serial));
    yylr_add_change(edits, &count, change, token, s->advice.stray ? &token : s->seen + s->guesses[0].at);
    if (yylr_mends(s, snapshot, edits, count)) break;
  }
  if (index == 2 || !yylr_reserve(&ps->queue, YYLR_HISTORY_ROOM + 1)) return;

  s->snapshot = snapshot;
  for (index = 0; index < count; index++) s->edits[index] = edits[index];
  s->edit_count = count;
  repair->history.edited = place;
  repair->explained = 0;
  repair->unclosed_depth = 0;
}

/* Goes back if that was planned. Gives the new depth of the stack, or 0 if it stays as it is. */
YYLR_COLD YYLR_NOINLINE static size_t yylr_rewind(yylr_parser *ps) {
  const yylr_snapshot *const snapshot = ps->repair.search->snapshot;
  yylr_history *const history = &ps->repair.history;
  size_t index;
  if (!snapshot) return 0;
  for (index = 0; index < snapshot->count; index++) {
    ps->states[snapshot->kept + 1 + index] = snapshot->states[index];
    ps->values[snapshot->kept + 1 + index] = snapshot->values[index];
    YYLR_IF_STACKED(ps->locations[snapshot->kept + 1 + index] = snapshot->locations[index]);
  }
  yytree_cut_to(&ps->yytree_built, snapshot->extent, snapshot->values, snapshot->count);
  YYLR_WITH_LOCATIONS(yylr_copy_layout(&history->layout, &snapshot->layout));
  while (history->count > snapshot->serial) {
    yylr_shifted_token *const step = YYLR_SHIFTED(history, --history->count);
#if XY_RESCANS
    history->outline = step->outline;
#endif
    yylr_enqueue(&ps->queue, 1, step->code, &step->value YYLR_AT(&step->location));
  }
  return snapshot->kept + snapshot->count + 1;
}
