/* Settles which repair is made, and whether its error is a new mistake or follows from one that was reported. */

/* Whether all the tokens after the bad one and a few more would parse, if the stack were cut to `stack`. */
static int yylr_is_resync_depth(yylr_search *s, long stack) {
  int start;
  for (start = s->error_at; start < s->error_at + YYLR_MAX_SKIPPED; start++)
    if (start + YYLR_CONFIRMATION < s->seen_count && !YYLR_IS_SPENT(s) &&
        yylr_reach_after(s, stack, s->error_at, YY_NULLPTR, 0, start) == s->seen_count)
      return 1;
  return 0;
}

static long yylr_find_resync_depth(yylr_search *s) {
  long stack;
  for (stack = s->stacks.height - 1; stack >= 0 && s->stacks.height - 1 - stack <= YYLR_HISTORY; stack--)
    if (yylr_is_resync_depth(s, stack)) return stack;
  return YYLR_NO_STACK;
}

/* The least depth to which the repaired tokens are shifted. */
static long yylr_lowest_after(yylr_search *s) {
  long stack = s->stacks.height - 1, lowest = YYLR_NEVER;
  int index, at = 0;
  for (index = 0; index < s->edit_count || at < s->ahead_count; index++) {
    const yyedit_kind_t kind = index < s->edit_count ? s->edits[index].yykind : YYEDIT_KEEP;
    const int token = kind == YYEDIT_INSERT ? YY_CAST(int, s->edits[index].yytoken) : s->ahead[at++];
    if (kind == YYEDIT_DELETE) continue;
    if ((stack = yylr_feed(&s->stacks, stack, token)) == YYLR_NO_STACK) break;
    if (lowest > yylr_depth(&s->stacks, stack)) lowest = yylr_depth(&s->stacks, stack);
  }
  return lowest;
}

static void yylr_add_edit(yyedit_t *edits, int *count, yyedit_kind_t kind, int token) {
  edits[*count].yykind = kind;
  edits[(*count)++].yytoken = YY_CAST(yysymbol_kind_t, token);
}

/* Adds the edits of a guess, from its place on. There the text has the tokens `found`. */
static void yylr_add_change(yyedit_t *edits, int *count, int change, int token, const int *found) {
  int index;
  for (index = 0; index < YYLR_TAKEN(change); index++)
    yylr_add_edit(edits, count, index && change == YYLR_SWAP ? YYEDIT_KEEP : YYEDIT_DELETE, found[index]);
  if (change != YYLR_DELETE) yylr_add_edit(edits, count, YYEDIT_INSERT, token);
}

/* Sets the best candidate beside the mistakes that people make, and decides whether this is a new one. */
static void yylr_review(yylr_search *s) {
  yylr_repair_state *const repair = s->stacks.owner;
  const yylr_guess *const doable = &s->doable;
  const long height = s->stacks.height;
  int reach = s->shifted + s->reach, told, index, told_edits = 0, is_in_unclosed;
  long resync_depth = YYLR_NO_STACK;
  size_t explained = s->first;
  s->error_at = s->shifted + s->candidates[0].position;
  s->guess_count = s->doable.penalty = 0;
  s->doable.reach = s->doable.change = -1;
  yylr_find_guesses(s, reach);
  if (doable->reach >= 0) {
    s->edit_count = s->candidates[0].position;
    yylr_add_change(s->edits, &s->edit_count, doable->change, doable->token, s->seen + doable->at);
    reach = doable->reach;
  }
  s->told = told = s->guess_count ? s->guesses[0].reach : reach;
  if (repair->unclosed_depth >= height || yylr_content(&s->stacks, repair->unclosed_depth) != repair->unclosed_state)
    repair->unclosed_depth = 0;
  is_in_unclosed = repair->unclosed_depth &&
                   (s->seen[s->error_at] == YYLR_END_TOKEN || yylr_is_resync_depth(s, repair->unclosed_depth - 1));
  if (!is_in_unclosed && reach < (s->guess_count ? told : s->seen_count)) resync_depth = yylr_find_resync_depth(s);
  if (is_in_unclosed || (resync_depth != YYLR_NO_STACK && !s->guess_count)) explained += YY_CAST(size_t, s->seen_count);
  else if (told > reach) explained += YY_CAST(size_t, told);
#if XY_SCANNER
  s->unfinished = yylr_find_unfinished(s);
  /* What it was meant to hold has been taken for tokens. */
  if (s->unfinished && s->seen[s->unfinished_at] != YYLR_UNDEFINED_TOKEN)
    explained = s->first + YY_CAST(size_t, s->seen_count);
#endif

  s->should_report = !is_in_unclosed && s->first + YY_CAST(size_t, s->error_at) >= repair->explained;
  if (repair->explained < explained) repair->explained = explained;
  for (index = 0; index < s->edit_count; index++) {
    const yyedit_t edit = s->edits[index];
    repair->explained += edit.yykind == YYEDIT_INSERT;
    told_edits += edit.yykind == YYEDIT_DELETE || (edit.yykind == YYEDIT_INSERT && !YYLR_IS_CLOSER(edit.yytoken));
  }
  for (index = 0; index < s->edit_count && repair->explained; index++)
    repair->explained -= s->edits[index].yykind == YYEDIT_DELETE;
  if (s->seen[s->error_at] == YYLR_END_TOKEN) told_edits = 0;
  s->is_vague = s->guess_count > YYLR_MAX_NAMED ||
                (!s->guess_count && (told_edits > YYLR_MAX_TOLD || resync_depth != YYLR_NO_STACK));
  if (!repair->unclosed_depth) repair->unclosed_depth = resync_depth + 1 < height ? resync_depth + 1 : 0;
  if (yylr_lowest_after(s) <= repair->unclosed_depth) repair->unclosed_depth = 0;
  repair->unclosed_state = yylr_content(&s->stacks, repair->unclosed_depth);
}
