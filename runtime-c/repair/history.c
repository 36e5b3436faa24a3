/* Not ours: begin column line */
/* What a repair knows of the text behind it: the last tokens, the brackets that are open, and those whose
   indentation does not match. */

/* The token that `serial` others were shifted before. The one after the last is the lookahead. */
#define YYLR_SHIFTED(history, serial) (&(history)->last[(serial) % YYLR_HISTORY_ROOM])
#define YYLR_LAST_SHIFTED(history) YYLR_SHIFTED(history, (history)->count - 1)
#define YYLR_HELD_NOTE (YYLR_SHIFTED(&ps->repair.history, ps->repair.history.count)->note)

#if XY_RESCANS
static yyscan_extent yylr_extent(size_t start, size_t end) {
  yyscan_extent bytes;
  bytes.start = start;
  bytes.end = end;
  return bytes;
}

/* Of a token that was shifted or queued. */
#if XY_TREE
#define YYLR_BYTES_OF(token) yylr_extent((token)->value.start, (token)->value.end)
#else
#define YYLR_BYTES_OF(token) (token)->note.bytes
#endif
#define YYLR_NO_BYTES yylr_extent(1, 0)

#endif
#if XY_SCANNER && !XY_TREE
static void yylr_note_text(yylr_note *note, const yyscanner *yyscan) {
  note->length = yyscan_copy_short(yyscan, note->word, sizeof note->word);
#if XY_RESCANS
  note->bytes.start = yyscan_offset(yyscan, yyscan->token);
  note->bytes.end = yyscan_offset(yyscan, yyscan->cursor);
#endif
}

#if XY_REWINDS
#define YYLR_SHIFTED_NOTE (YYLR_LAST_SHIFTED(&ps->repair.history)->note)
#endif
#define YYLR_REPAIR_ON_READ() yylr_note_text(&YYLR_HELD_NOTE, YYSCAN_OWN)
#elif !XY_TREE
#ifdef YYTOKEN_TEXT
static void yylr_note_text(yylr_note *note, const char *token_text) {
  size_t length = 0;
  for (; token_text && length <= YYLR_MAX_WORD && token_text[length]; length++) note->word[length] = token_text[length];
  note->length = length <= YYLR_MAX_WORD ? length : 0;
}

#define YYLR_REPAIR_ON_READ() yylr_note_text(&YYLR_HELD_NOTE, yychar > 0 ? YYTOKEN_TEXT : YY_NULLPTR)
#else
#define YYLR_REPAIR_ON_READ() (void)0
#endif
#endif
#if XY_LOCATIONS

/* Define these for a location type of your own. */
#ifndef YYLLOC_LINE
#if XY_CXX && !XY_OWN_LOCATIONS
#define YYLLOC_LINE(place) (place).begin.line
#define YYLLOC_COLUMN(place) (place).begin.column
#else
#ifdef YYLTYPE_HAS_LINES
#define YYLLOC_LINE(place) (place).first_line
#define YYLLOC_COLUMN(place) (place).first_column
#else
#define YYLR_LACKS_LINES
#define YYLLOC_LINE(place) ((void)(place), 1)
#define YYLLOC_COLUMN YYLLOC_LINE
#endif
#endif
#endif

#define YYLR_IS_STACKED(open, states, height) ((open)->depth < (height) && (states)[(open)->depth] == (open)->entry)

static void yylr_note_closer(yylr_history *history, const yylr_bracket *own, const yylr_bracket *opener) {
  const int is_first = history->layout.first == history->count;
  int outer;
  if (!opener->yyline || !own->yyline || opener->yyline == own->yyline) return;
  if (opener->indent == own->indent) {
    if (history->unclosed.serial > opener->serial) history->unclosed.kind = 0;
    if (history->surplus.serial > opener->serial) history->surplus.kind = 0;
  } else if (opener->indent > own->indent) {
    for (outer = 1; is_first && outer <= YYLR_OUTER_OPENERS && outer <= history->layout.open_count; outer++)
      if (opener[-outer].indent == own->indent && !history->unclosed.kind) history->unclosed = *opener;
  } else {
    const int before = YYLR_LAST_SHIFTED(history)->code;
    if (is_first || YYLR_TOKEN(before) == own->kind) {
      /* After a closer too many, each later one closes a phrase further out. */
      if (!history->surplus.kind) history->surplus = *own;
      if (history->surplus.indent > opener->indent) history->surplus.indent = opener->indent;
    }
    /* The line goes on with the phrase that the opener is in. */
    if (!is_first) history->layout.indent = opener->indent;
  }
}

YYLR_NOINLINE static void yylr_note_bracket(yylr_history *history, const yy_state_t *states, int kind) {
  const yylr_shifted_token *const step = YYLR_SHIFTED(history, history->count);
  yylr_bracket *const open = history->layout.open, *own;
  while (history->layout.open_count && !YYLR_IS_STACKED(open + history->layout.open_count - 1, states, step->depth))
    history->layout.open_count--;
  own = open + history->layout.open_count;
  own->kind = kind;
  own->depth = step->depth;
  own->entry = states[step->depth];
  own->serial = history->count;
  own->location = step->location;
  own->yyline = history->count < history->unedited ? 0 : history->layout.yyline;
#if XY_TREE
  if (history->count < history->edited) own->yyline = history->layout.yyline;
#endif
  own->indent = history->layout.indent;
  if (yylr_closer[kind] != kind) {
    if (!history->layout.open_count) history->unclosed.kind = 0;
    if (own->indent <= history->surplus.indent) history->surplus.kind = 0;
    /* Nesting this deep is forgotten. */
    history->layout.open_count = (history->layout.open_count + 1) % YYLR_MAX_OPEN;
  } else if (history->layout.open_count && yylr_closer[own[-1].kind] == kind) {
    history->layout.open_count--;
    yylr_note_closer(history, own, own - 1);
  }
}

#define YYLR_START_LINE(layout, place, serial) \
  ((layout).yyline = YYLLOC_LINE(place), (layout).indent = YYLLOC_COLUMN(place), (layout).first = (serial))
#endif

YYLR_NOINLINE static void yylr_take_checkpoint(yylr_history *history, const yy_state_t *states, long depth) {
  yylr_checkpoint_of_stack *const own = &history->checkpoints[history->count / YYLR_HISTORY % 2];
  const long count = depth <= YYLR_MAX_RECALLED ? depth - 1 : YYLR_MAX_RECALLED;
  long index;
  own->serial = history->count;
  own->count = count;
  own->kept = depth - 1 - count;
  own->base = states[own->kept];
  for (index = 0; index < count; index++) own->states[index] = states[depth - count + index];
}

/* Notes a token whose state is at `top`. */
static YYLR_INLINE void yylr_record_shift(yylr_parser *ps, const yy_state_t *top,
                                          int code YYLR_AT(const YYLTYPE *place)) {
  yylr_history *const history = &ps->repair.history;
  yylr_shifted_token *const step = YYLR_SHIFTED(history, history->count);
#if XY_LOCATIONS
  const long step_line = YYLLOC_LINE((*place));
#endif
  step->code = code;
  step->depth = YY_CAST(unsigned, top - ps->states);
#if XY_LOCATIONS
  step->location = *place;
  if (step_line != history->layout.yyline) {
    YYLR_START_LINE(history->layout, (*place), history->count);
#if XY_TREE
    if (step_line == history->cut_line) history->layout.indent = history->cut_column, history->layout.first--;
#endif
  }
  if (yylr_closer[YYLR_TOKEN(code)]) yylr_note_bracket(history, ps->states, YYLR_TOKEN(code));
#endif
#if XY_RESCANS
  step->outline = history->outline;
  yyscan_take_token(ps->repair.scanner, &history->outline, YYLR_TOKEN(code), YYLR_BYTES_OF(step));
#endif
  if (YYLR_UNLIKELY(history->count % YYLR_HISTORY == 0))
    yylr_take_checkpoint(history, ps->states, YY_CAST(long, step->depth));
  history->count++;
}
#if !XY_TREE

#define YYLR_REPAIR_ON_SHIFT() yylr_record_shift(ps, top, yychar YYLR_AT(&yylloc))
#endif
