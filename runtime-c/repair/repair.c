/* Error repair: reading ahead, searching, and editing the queue. */

#include "repair/verdicts.c"

XY_PRICES

XY_TOKEN_CODES

#define YYLR_IS_CLOSER(token) (yylr_closer[token] == +(token))

#if XY_SCANNER && !XY_TREE
#define YYLR_REPAIR_ON_START() (ps->repair.scanner = YYSCAN_OWN)

#endif
#include "repair/history.c"

#include "repair/stacks.c"

#if XY_RESCANS
#include "repair/rescan.c"

#endif
#include "repair/search.c"

#include "repair/ranker.c"

#if XY_SCANNER
#include "repair/unfinished.c"

#endif
#include "repair/review.c"

#include "repair/advice.c"

#include "repair/words.c"
#if XY_TREE

#include "repair/rewind.c"

#include "repair/reparse.c"
#endif

/* Stores the kinds of the first `count` tokens in the queue. */
static void yylr_peek_kinds(const yylr_queue *queue, int *kinds, size_t count) {
  while (count--) {
    int code = yylr_peek(queue, count)->code;
    kinds[count] = YYLR_TOKEN(code);
  }
}
#if XY_LOOKS

/* Whether the tokens that a fork has scanned fit the stack. A bad one among them must not choose
   the way for the good ones before it. Where scans overlap, only the first is tested. */
YYLR_NOINLINE static int yylr_scan_fits(yylr_parser *ps, const yy_state_t *top) {
  yylr_repair_state *repair = &ps->repair;
  const yylr_queue *queue = &ps->queue;
  yylr_stacks stacks;
  int kinds[YYLR_MAX_WAITING];
  if (repair->tested - queue->front - 1 < queue->count) return 1;
  repair->yyscanned = ps->yyscanned + (ps->yyscanned < queue->count);
  repair->tested = queue->front + repair->yyscanned - 1;
  if (repair->yyscanned > YYLR_MAX_WAITING) return 1;
  yylr_peek_kinds(queue, kinds, repair->yyscanned);
  yylr_start_stacks(&stacks, ps, top);
  return yylr_run(&stacks, stacks.height - 1, kinds, YY_CAST(int, repair->yyscanned), 0) != YYLR_FAILS;
}
#endif

/* How many tokens a repair looks at. A queue of C++ objects cannot grow, and must keep some room. */
static size_t yylr_window(const yylr_parser *ps) {
  size_t window = ps->repair.yyscanned - 1 + YYLR_WINDOW;
  size_t limit = YYLR_MOVABLE ? YY_CAST(size_t, YYMAXLOOKAHEAD) : YYLR_FIRST_QUEUE / 2;
  return window < limit ? window : limit;
}

static void yylr_earn(long *credit) {
  if (*credit < YYLR_NEVER - YYLR_STEPS_PER_TOKEN) *credit += YYLR_STEPS_PER_TOKEN;
}

/* Whether to read another token before the search. Each adds to the input's budget. */
static int yylr_repair_reads_on(yylr_parser *ps) {
  yylr_repair_state *repair = &ps->repair;
  int last = YYLR_NEWEST->code;
  int earns = repair->reading;
#if XY_RESCANS
  const size_t end = YYLR_BYTES_OF(YYLR_NEWEST).end;
  earns = earns && end > repair->furthest;
  if (earns) repair->furthest = end;
#endif
  if (earns) {
    yylr_earn(&repair->search_credit);
    yylr_earn(&repair->review_credit);
  }
#if XY_STOPS
  /* What follows belongs to the next parse. */
  if (yylr_token_stops[YYLR_TOKEN(last)]) return repair->reading = 0;
#endif
  return repair->reading = ps->queue.count < yylr_window(ps) && YYLR_TOKEN(last) > YYLR_ERROR_TOKEN;
}

static void yylr_recall_history(yylr_search *s, const yylr_history *history) {
  size_t serial = history->count < YYLR_HISTORY ? 0 : history->count - YYLR_HISTORY;
  if (serial < history->unedited) serial = history->unedited < history->count ? history->unedited : history->count;
  s->first = serial;
  s->surplus_at = -1;
  for (s->shifted = 0; serial < history->count; serial++) {
    const int code = YYLR_SHIFTED(history, serial)->code;
    YYLR_WITH_LOCATIONS(if (history->surplus.kind && history->surplus.serial == serial) s->surplus_at = s->shifted);
    s->seen[s->shifted++] = YYLR_TOKEN(code);
  }
  s->ahead = s->seen + s->shifted;
}

#if XY_RESCANS && XY_TREE
/* A contextual keyword in the wrong place is scanned as a name. A tree's token has no value, so the bad one and the
   next can be that keyword again. The search sees `count` of the queue. */
static void yylr_restore_keywords(yylr_search *s, size_t count) {
  const size_t bad = s->stacks.owner->yyscanned - 1;
  size_t at;
  int kind;
  for (at = bad; at < bad + 2 && at < count; at++) {
    const char *word, *spelt;
    const size_t length = yylr_word(s, s->shifted + YY_CAST(int, at), &word);
    for (kind = 0; length && kind < YYNTOKENS; kind++)
      if (yylr_is_fixed[kind] && yyscan_traits[kind] == YYSCAN_MUST_FIT && yylr_spelling_of(kind, &spelt) == length &&
          memcmp(word, spelt, length) == 0)
        yylr_peek(s->queue, at)->code = yylr_code_of[s->ahead[at] = kind];
  }
}

#endif
#if XY_RESCANS
static void yylr_open_text(yylr_search *s) {
  const yylr_repair_state *const repair = s->stacks.owner;
  yylr_text_seen *const seen = &s->text_seen;
  int at, past = 0;
  for (at = 0; at < s->seen_count; at++) {
    const yyscan_extent bytes = at < s->shifted
                                    ? YYLR_BYTES_OF(YYLR_SHIFTED(&repair->history, s->first + YY_CAST(size_t, at)))
                                    : YYLR_BYTES_OF(yylr_peek(s->queue, YY_CAST(size_t, at - s->shifted)));
    s->bytes[at] = bytes;
    if (bytes.start < bytes.end || s->seen[at] == YYLR_END_TOKEN) past = at + 1, seen->limit = bytes.end;
  }
  s->bytes[at] = YYLR_NO_BYTES;
  /* Only a token with text shows that a repair gets anywhere. */
  s->rescans = repair->scanner->base && past >= s->shifted + YY_CAST(int, repair->yyscanned);
  seen->is_whole = past && s->seen[past - 1] == YYLR_END_TOKEN;
  seen->bytes = s->bytes;
  seen->count = s->seen_count;
  s->outline = s->shifted ? YYLR_SHIFTED(&repair->history, s->first)->outline : repair->history.outline;
}

#endif
/* Searches for a repair of the queue, and makes room for it. Returns -1 if memory ran out. */
YYLR_COLD YYLR_NOINLINE static int yylr_find_repair(yylr_parser *ps, const yy_state_t *top) {
  yylr_repair_state *repair = &ps->repair;
  yylr_search *s = repair->search;
  size_t count = ps->queue.count < yylr_window(ps) ? ps->queue.count : yylr_window(ps);
  int found;
  if (!s) s = repair->search = YY_CAST(yylr_search *, YYMALLOC(sizeof *s));
  if (!s) return -1;
  yylr_start_stacks(&s->stacks, ps, top);
  if (!yylr_move_cells(&s->stacks, YYLR_FIRST_CELLS)) return -1;
  s->budget = repair->search_credit < YYLR_STEPS_PER_ERROR ? repair->search_credit : YYLR_STEPS_PER_ERROR;
  s->queue = &ps->queue;
#if XY_TREE
  s->snapshot = YY_NULLPTR;
  repair->history.edited = 0;
#endif
  yylr_recall_history(s, &repair->history);
  /* The scanner has reported an error token itself: nothing is judged past it. */
  yylr_peek_kinds(&ps->queue, s->ahead, count);
#if XY_RESCANS && XY_TREE
  yylr_restore_keywords(s, count);
#endif
  s->ahead_count = 0;
  while (count-- && s->ahead[s->ahead_count] != YYLR_ERROR_TOKEN) s->ahead_count++;
  s->seen_count = s->shifted + s->ahead_count;
#if XY_RESCANS
  yylr_open_text(s);
#endif
  found = yylr_run_search(s, YY_CAST(int, repair->yyscanned));
  repair->search_credit -= s->stacks.steps;
  s->stacks.steps = 0;
  s->budget = repair->review_credit < YYLR_STEPS_PER_REVIEW ? repair->review_credit : YYLR_STEPS_PER_REVIEW;
  if (found) yylr_review(s);
  repair->review_credit -= s->stacks.steps;
  if (s->stacks.is_exhausted) return -1;
  return found && !yylr_reserve(&ps->queue, YY_CAST(size_t, s->edit_count)) ? -1 : found;
}
#if XY_CUSTOM_ERRORS

/* Whether `token` would have fitted where the repair starts. */
static int yylr_was_expected(yylr_parser *ps, int token) {
  yylr_search *s = ps->repair.search;
  return yylr_feed(&s->stacks, s->candidates[0].stack, token) != YYLR_NO_STACK;
}
#endif

/* Makes the value and the location of a token to insert. It lies where an empty rule would. */
#if XY_CXX
#define YYLR_MAKE_TOKEN(kind, value, location, before) \
  ps->owner->yylr_make_token(kind, value YYLR_AT(location) YYLR_AT(before))
XY_OPEN_NAMESPACE
void XY_CLASS::yylr_make_token(int kind, value_type *yyvaluep YYLR_AT(location_type *yylocationp)
                                             YYLR_AT(const location_type *before)) {
#else
#define YYLR_MAKE_TOKEN(kind, value, location, before) \
  yylr_make_token(kind, value YYLR_AT(location) YYLR_AT(before) XY_MORE_ARGUMENTS)
static void yylr_make_token(int kind,
                            YYSTYPE *yyvaluep YYLR_AT(YYLTYPE *yylocationp) YYLR_AT(YYLTYPE *before) XY_MORE_FORMALS) {
#endif
#if XY_LOCATIONS
  /* YYLLOC_DEFAULT may ask for the rule, and there is none. */
  YYLR_MAYBE_UNUSED const int yyn = 0;
  YY_USE(before);
  YYLR_SPAN((*yylocationp), before, 0);
#endif
#if !XY_CXX
  XY_USE_PARAMS
#endif
  YY_USE(kind);
  YYLR_MAKE_BLANK(kind, *yyvaluep);
#if XY_TREE
  YYLR_SET_SPAN(*yyvaluep, 1, 0);
#endif
#if XY_HAS_MAKERS
  switch (kind) {
    XY_MAKERS
    default: break;
  }
#endif
}
#if XY_CXX
XY_CLOSE_NAMESPACE
#endif

#if !XY_TREE
/* The two keep their values, and take each other's locations. A tree's leaves must stay in the order of the text. */
static void yylr_swap_tokens(yylr_queued *one, yylr_queued *other, yylr_queued *spare) {
  yylr_fill(spare, one->code, &one->value YYLR_AT(&one->location));
  yylr_fill(one, other->code, &other->value YYLR_AT(&spare->location));
  YYLR_WITH_LOCATIONS(spare->location = other->location);
  yylr_fill(other, spare->code, &spare->value YYLR_AT(&spare->location));
}

#endif
/* Makes the repair that was found. `before` is where the last phrase lies. */
YYLR_COLD YYLR_NOINLINE static void yylr_edit_queue(yylr_parser *own YYLR_AT(YYLTYPE before) XY_MORE_FORMALS) {
  yylr_queue *const queue = &own->queue;
  yylr_repair_state *const repair = &own->repair;
  const yylr_search *s = repair->search;
  yylr_queued entry;
  int index, moved = 0, swapped = 0;
#if XY_RESCANS
  yyscan_outline outline = repair->history.outline;
#endif
#ifdef YYLR_HAS_NOTES
  entry.note = YYLR_LAST_SHIFTED(&repair->history)->note;
#endif
#if !XY_TREE
  if (s->doable.change == YYLR_SWAP) {
    const size_t at = YY_CAST(size_t, s->candidates[0].position);
    yylr_swap_tokens(yylr_peek(queue, at), yylr_peek(queue, at + 1), &entry);
    swapped = s->candidates[0].position + 2;
  }
#endif
  repair->history.unedited = repair->history.count;
  for (index = 0; index < s->edit_count; index++) repair->history.unedited += s->edits[index].yykind != YYEDIT_DELETE;
#if XY_TREE
  repair->next_snapshot = repair->history.unedited + 1;
  YYLR_FORGET_SNAPSHOTS(repair);
#endif
  /* The edited tokens gather at the back of the queue, and then move to its front. */
  for (index = 0; index < (swapped ? swapped : s->edit_count); index++) {
    yyedit_t edit = s->edits[index];
    if (swapped) edit.yykind = YYEDIT_KEEP;
    if (edit.yykind == YYEDIT_INSERT) {
      entry.code = yylr_code_of[edit.yytoken];
      YYLR_WITH_NOTES(entry.note.length = 0; entry.note.word[0] = '\0');
      YYLR_WITH_LOCATIONS(entry.location = queue->count ? yylr_peek(queue, 0)->location : before);
#if XY_RESCANS && !XY_TREE
      entry.note.bytes = YYLR_NO_BYTES;
#endif
      YYLR_MAKE_TOKEN(edit.yytoken, &entry.value, &entry.location, &before);
      YY_SYMBOL_PRINT("Repair: inserting", edit.yytoken, &entry.value, &entry.location);
    } else {
      yylr_move_entry(&entry, yylr_dequeue(queue));
    }
#if XY_TREE && XY_LOCATIONS
    if (edit.yykind == YYEDIT_DELETE &&
        (YYLLOC_LINE(before) != YYLLOC_LINE(entry.location) || (!index && !repair->history.count))) {
      repair->history.cut_line = YYLLOC_LINE(entry.location);
      repair->history.cut_column = YYLLOC_COLUMN(entry.location);
    }
#elif XY_LOCATIONS
    /* A deleted token that began a line still says how far that is indented. */
    if (edit.yykind == YYEDIT_DELETE && !moved) {
      const long line = YYLLOC_LINE(entry.location);
      if (line != repair->history.layout.line)
        YYLR_START_LINE(repair->history.layout, entry.location, repair->history.count - 1);
    }
#endif
    YYLR_WITH_LOCATIONS(before = entry.location);
#if XY_RESCANS
    if (edit.yykind == YYEDIT_DELETE) yyscan_pass_token(&outline, YYLR_TOKEN(entry.code), YYLR_BYTES_OF(&entry));
    else yyscan_take_token(repair->scanner, &outline, YYLR_TOKEN(entry.code), YYLR_BYTES_OF(&entry));
#endif
    if (edit.yykind == YYEDIT_DELETE) {
#if XY_TREE
      yytree_delete(&own->yytree_built, edit.yytoken, entry.value);
#endif
      YYLR_DISCARD("Repair: discarding", edit.yytoken, &entry.value, &entry.location);
    } else {
      yylr_enqueue(queue, 0, entry.code, &entry.value YYLR_AT(&entry.location));
      YYLR_WITH_NOTES(yylr_peek(queue, queue->count - 1)->note = entry.note);
      moved++;
    }
  }
#if XY_RESCANS
  /* The tokens past the edits were scanned in another context. */
  if (s->rescans) {
    const size_t edited = YY_CAST(size_t, moved);
    yyscan_go_back(repair->scanner, &outline,
                   queue->count > edited ? YYLR_BYTES_OF(yylr_peek(queue, 0)) : YYLR_NO_BYTES);
    repair->history.outline.end = outline.end;
    while (queue->count > edited) {
      yylr_move_entry(&entry, yylr_dequeue(queue));
      YYLR_DISCARD("Repair: giving back", YYLR_TOKEN(entry.code), &entry.value, &entry.location);
    }
#if XY_TREE
    repair->reparse.next = repair->reparse.end;
    repair->reparse.unshifted.count = 0;
#endif
  }
#endif
  while (moved--) {
    yylr_move_entry(&entry, yylr_peek(queue, --queue->count));
    yylr_enqueue(queue, 1, entry.code, &entry.value YYLR_AT(&entry.location));
    YYLR_WITH_NOTES(yylr_peek(queue, 0)->note = entry.note);
  }
#if XY_LOOKS
  repair->tested = queue->front - 1;
#endif
#if XY_FORKS
  repair->chosen_code = YYLR_EMPTY;
#endif
}
