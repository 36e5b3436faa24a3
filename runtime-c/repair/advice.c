/* What a message tells beside the edit: where it applies, and the bracket that it concerns. */

#if XY_LOCATIONS
/* That of a token that was seen, or of the one before them all. */
static const YYLTYPE *yylr_location_at(const yylr_search *s, int at) {
  if (at >= s->shifted) return &yylr_peek(s->queue, YY_CAST(size_t, at - s->shifted))->location;
  return &YYLR_SHIFTED(&s->stacks.owner->history, s->first + YY_CAST(size_t, at))->location;
}

/* The line of a place, or 0 if it is the bad token's. */
static long yylr_other_line(const yylr_search *s, const YYLTYPE *place) {
  const long line = YYLLOC_LINE(*place), error_line = YYLLOC_LINE(*yylr_location_at(s, s->error_at));
  return line == error_line ? 0 : line;
}

#define YYLR_LINE_AT(s, at) yylr_other_line(s, yylr_location_at(s, at))

/* The opener that `token` would close, if it were inserted at `at`. */
static const yylr_bracket *yylr_find_opener(const yylr_search *s, int at, int token) {
  const yylr_history *const history = &s->stacks.owner->history;
  const yylr_bracket *open = history->layout.open + history->layout.open_count;
  if (yylr_closer[history->unclosed.kind] == token) return &history->unclosed;
  while (open != history->layout.open) {
    open--;
    if (YYLR_IS_STACKED(open, s->stacks.real, YY_CAST(size_t, s->stacks.height)) && yylr_closer[open->kind] == token &&
        open->serial < s->first + YY_CAST(size_t, at))
      return open;
  }
  return YY_NULLPTR;
}

static int yylr_all_insert(const yylr_search *s, int token) {
  int index;
  for (index = 0; index < s->guess_count; index++)
    if (s->guesses[index].change != YYLR_INSERT || s->guesses[index].token != token) return 0;
  return 1;
}

static void yylr_locate_advice(yylr_search *s, int change, int at, int token) {
  yylr_history *const history = &s->stacks.owner->history;
  yylr_advice *const advice = &s->advice;
  const yylr_bracket *const surplus = &history->surplus;
  const yylr_bracket *const opener =
      change == YYLR_INSERT && yylr_all_insert(s, token) ? yylr_find_opener(s, at, token) : YY_NULLPTR;
  /* A closer too many shows as one more later, as an opener that is missing, or as nothing that an edit mends. */
  const int is_sign = s->is_vague             ? surplus->serial + YYLR_HISTORY > history->count
                      : change == YYLR_DELETE ? surplus->kind == token
                                              : surplus->kind != token && yylr_closer[token] == surplus->kind;
  advice->place = yylr_location_at(s, at);
  if (surplus->kind && is_sign && surplus->serial < s->first + YY_CAST(size_t, at)) {
    advice->stray = surplus->kind;
    advice->stray_serial = surplus->serial;
    advice->place = &surplus->location;
    advice->stray_line = yylr_other_line(s, advice->place);
  }
  advice->is_gap = change == YYLR_INSERT && !advice->stray && (at || s->first);
  if (advice->is_gap) advice->place = yylr_location_at(s, at - 1);
  advice->opener_place = opener ? &opener->location : YY_NULLPTR;
  advice->opener = opener ? opener->kind : 0;
  advice->opener_line = opener && opener->line ? yylr_other_line(s, &opener->location) : 0;
#ifdef YYLR_LACKS_LINES
  if (opener && opener->line) advice->opener_line = -1;
#endif
  /* The opener says enough, wherever its closer may go. */
  if (advice->opener_line && s->guess_count) s->guess_count = 1;
  history->unclosed.kind = history->surplus.kind = 0;
}

#else
#define YYLR_LINE_AT(s, at) 0

#endif
static void yylr_advise(yylr_search *s) {
  s->advice.stray = s->advice.opener = 0;
  s->advice.stray_line = s->advice.opener_line = 0;
#if XY_LOCATIONS
  {
    const yyedit_t *const edit = s->edits + s->candidates[0].position;
#if XY_SCANNER
    if (s->unfinished) {
      s->stacks.owner->history.surplus.kind = 0;
      yylr_locate_advice(s, YYLR_DELETE, s->unfinished_at, YYLR_UNDEFINED_TOKEN);
      return;
    }
#endif
    if (s->guess_count && !s->is_vague)
      yylr_locate_advice(s, s->guesses[0].change, s->guesses[0].at, s->guesses[0].token);
    else if (edit->yykind == YYEDIT_INSERT && !s->is_vague)
      yylr_locate_advice(s, YYLR_INSERT, s->error_at, edit->yytoken);
    else yylr_locate_advice(s, YYLR_DELETE, s->error_at, s->seen[s->error_at]);
  }
#endif
}
