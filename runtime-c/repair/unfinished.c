/* Finds a string, a comment or a mode that has begun and never ended. */

/* Whether the input, from the token at `at` on, starts with `opening`. */
static int yylr_opens_with(const yylr_search *s, int at, const char *opening) {
#if XY_TREE
  const yyscanner *const yyscan = s->stacks.owner->scanner;
  const YYSTYPE span = yylr_span_at(s, at);
  const size_t length = strlen(opening);
  return span.start < span.end && length <= YY_CAST(size_t, yyscan->limit - yyscan->base) - span.start &&
         memcmp(yyscan->base + span.start, opening, length) == 0;
#else
  const char *word;
  yylr_word(s, at, &word);
  while (*opening && *word == *opening) word++, opening++;
  return !*opening;
#endif
}

/* Gives its name or null, and sets `unfinished_at`. The token there is invalid, or else only a part of the opening. */
static const char *yylr_find_unfinished(yylr_search *s) {
  int at = s->unfinished_at = s->error_at, index;
#if XY_SCAN_MODES
  const size_t last = s->queue->count - 1 - (yylr_peek(s->queue, s->queue->count - 1)->code == 0);
  if (s->stacks.owner->scanner->has_ended_inside && YY_CAST(size_t, at - s->shifted) == last) return YY_("construct");
#endif
  for (at = at < YYLR_NEARBY ? 0 : at - YYLR_NEARBY; at <= s->error_at; at++) {
    const char *word;
    const size_t length = yylr_word(s, at, &word);
    for (index = 0; yylr_openings[index].yytext; index++) {
      const char *const opening = yylr_openings[index].yytext;
      const int is_cut_short = yylr_openings[index].always_competes && length && length < strlen(opening);
      if ((s->seen[at] == YYLR_UNDEFINED_TOKEN || is_cut_short) && yylr_opens_with(s, at, opening)) {
        s->unfinished_at = at;
        return yylr_openings[index].name;
      }
    }
  }
  return YY_NULLPTR;
}
