/* Where tokens depend on their context, those that were read past an error are only a guess. So a trial scans the
   text again, and tells how far it gets by the tokens of that guess that it has passed. */

YYLR_BEGIN_TYPES
/* The text of the `count` tokens that were seen, and whether the input ends with it. */
typedef struct {
  const yyscan_extent *bytes;
  int count, is_whole;
  size_t limit;
} yylr_text_seen;

typedef struct {
  yylr_stacks *stacks;
  long stack;
} yylr_trial;
YYLR_END_TYPES
#if XY_ASKS_PARSER

/* This takes no step, as scanners differ in how often they ask. */
static int yylr_trial_takes(void *trial, int kind) {
  const yylr_trial *const own = YY_CAST(const yylr_trial *, trial);
  const long steps = own->stacks->steps, after = yylr_feed(own->stacks, own->stack, kind);
  own->stacks->steps = steps;
  return after != YYLR_NO_STACK;
}
#endif

/* As yylr_reach, after `outline`. */
static int yylr_rescan(yylr_stacks *s, const yylr_text_seen *seen, long stack, const yyscan_outline *outline,
                       int position) {
  yyscanner *const real = s->owner->scanner, copy = *real;
  const long first = s->cell_count;
  yylr_trial trial;
  trial.stacks = s;
  trial.stack = stack;
#if XY_ASKS_PARSER
  copy.parser = YY_NULLPTR;
  copy.trial = &trial;
#endif
  copy.dead_ends = YY_NULLPTR;
  copy.is_whole = 1;
  if (!seen->is_whole) copy.limit = copy.base + seen->limit;
  yyscan_resume(&copy, outline, seen->bytes[position]);
  for (;;) {
    const size_t start = yyscan_offset(&copy, copy.cursor);
    const int kind = seen->is_whole || start < seen->limit ? yyscan_try_token(&copy) : YYLR_END_TOKEN;
    const size_t end = yyscan_offset(&copy, copy.cursor);
    const int is_past = !seen->is_whole && (start >= seen->limit || copy.token == copy.limit);
    int at, passed = position;
    s->steps += YY_CAST(long, (end - start) / YYLR_BYTES_PER_STEP);
    if (!is_past && (trial.stack = yylr_feed(s, trial.stack, kind)) == YYLR_NO_STACK) break;
    if (is_past || kind == YYLR_END_TOKEN) {
      position = seen->count;
      break;
    }
    if (copy.token == copy.cursor) continue;
    for (at = position; at < seen->count; at++) {
      if (seen->bytes[at].start >= seen->bytes[at].end) continue;
      if (seen->bytes[at].end > end) break;
      position = at + 1;
    }
    if (position > passed && seen->bytes[position - 1].end == end && yylr_joins(s, trial.stack, &position)) break;
  }
  yyscan_release(copy.dead_ends);
#if XY_SCAN_INDENTS
  real->levels = copy.levels;
  real->level_count = copy.level_count;
#endif
  if (copy.failure) s->is_exhausted = 1;
  return yylr_stop_at(s, first, position);
}
