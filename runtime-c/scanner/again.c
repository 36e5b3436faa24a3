/* Scans a text again after a repair's edit. The layout there follows from the tokens that the parser has taken. */

YYLR_BEGIN_TYPES
/* All zeros is the start of the input. */
typedef struct {
  /* The last token taken, and whether the text that is used up ends after the first token of a line. */
  int last, is_in_line;
  size_t end;
#if XY_SCAN_INDENTS
  int depth;
  unsigned level;
#endif
} yyscan_outline;

/* A token's offsets. One that was inserted starts past its end. */
typedef struct {
  size_t start, end;
} yyscan_extent;
YYLR_END_TYPES

#if XY_SCAN_INDENTS
#define YYSCAN_IS_LAYOUT(kind) ((kind) == YYSCAN_NEWLINE || (kind) == YYSCAN_INDENT || (kind) == YYSCAN_DEDENT)
#else
#define YYSCAN_IS_LAYOUT(kind) YYLR_FALSE
#endif

/* Uses up a token's text. */
static void yyscan_pass_token(yyscan_outline *outline, int kind, yyscan_extent bytes) {
  if (bytes.start > bytes.end) return;
  outline->is_in_line = !YYSCAN_IS_LAYOUT(kind) && (kind != YYSCAN_INVALID || bytes.start < bytes.end);
  if (bytes.start < bytes.end && outline->end < bytes.end) outline->end = bytes.end;
}
#if XY_SCAN_INDENTS

static yyscan_width yyscan_width_of(const yyscanner *yyscan, unsigned level) {
  const yyscan_width none = {0, 0};
  return level ? yyscan->levels[level].width : none;
}

/* The level that an INDENT opens. One that was inserted is the least that it can be. */
static unsigned yyscan_level_of(yyscanner *yyscan, unsigned outer, yyscan_extent bytes) {
  yyscan_layout line;
  line.width = yyscan_width_of(yyscan, outer);
  line.width.wide++;
  line.width.narrow++;
  if (bytes.start <= bytes.end && bytes.start) {
    const unsigned char *first = yyscan->base + bytes.start, *end = first;
    for (; first > yyscan->base && first[-1] != '\n' && first[-1] != '\r'; first--)
      if (first[-1] != ' ' && first[-1] != '\t' && first[-1] != '\f') end = first - 1;
    yyscan_start_line(&line, first, end);
  }
  return yyscan_inner_level(yyscan, outer, line.width);
}
#endif

/* Notes a token that the parser takes. */
static void yyscan_take_token(yyscanner *yyscan, yyscan_outline *outline, int kind, yyscan_extent bytes) {
  yyscan_pass_token(outline, kind, bytes);
  outline->last = kind;
#if XY_SCAN_INDENTS
  outline->depth += !!(yyscan_traits[kind] & YYSCAN_OPENS) - !!(yyscan_traits[kind] & YYSCAN_CLOSES);
  if (kind == YYSCAN_NEWLINE && outline->depth < 0) outline->depth = 0;
  if (kind == YYSCAN_INDENT) outline->level = yyscan_level_of(yyscan, outline->level, bytes);
  if (kind == YYSCAN_DEDENT && outline->level) outline->level = yyscan->levels[outline->level].outer;
#else
  YY_USE(yyscan);
#endif
}

/* Puts the scanner after an outline. `next` is the token that came there before. At the start of a line, that one's
   indentation has been dealt with. */
static void yyscan_resume(yyscanner *yyscan, const yyscan_outline *outline, yyscan_extent next) {
  yyscan_layout *const layout = &yyscan->layout;
  const int is_settled = !outline->is_in_line && next.start < next.end;
  yyscan->token = yyscan->cursor = yyscan->base + (is_settled ? next.start : outline->end);
  yyscan->safe = yyscan->base;
  yyscan->state = 0;
  yyscan->is_finished = 0;
  yyscan->first_row = yyscan->rows = yyscan->dead_ends_limit = 0;
  layout->last = outline->last;
  layout->gap = YYSCAN_NO_GAP;
#if XY_SCAN_SYNTHETIC
  layout->end = outline->end;
#endif
#if XY_SCAN_INDENTS
  layout->depth = outline->depth;
  layout->level = outline->level;
  layout->width = yyscan_width_of(yyscan, outline->level);
  layout->starts_line = !is_settled && YYSCAN_IS_LAYOUT(outline->last);
  if (layout->starts_line) layout->gap = YYSCAN_LINE_BREAK;
  if (!is_settled && !outline->is_in_line && outline->end) yyscan_start_line(layout, yyscan->base, yyscan->cursor);
#endif
}

/* The same for the scanner that the parser reads, which must uncount the lines that it goes back over. */
static void yyscan_go_back(yyscanner *yyscan, const yyscan_outline *outline, yyscan_extent next) {
#if XY_LOCATIONS && XY_TREE
  const unsigned char *p = yyscan->base + yyscan->counted;
#elif XY_LOCATIONS
  const unsigned char *p = yyscan->cursor;
#endif
  yyscan_resume(yyscan, outline, next);
#if XY_LOCATIONS
  {
    const unsigned line = yyscan->line;
    while (p > yyscan->cursor) {
      yyscan->line -= *--p == '\n';
      yyscan->column -= YYSCAN_BEGINS_COLUMN(*p);
    }
#if XY_TREE
    yyscan->counted = yyscan_offset(yyscan, p);
#endif
    if (line != yyscan->line) {
      const yyscan_position origin = {0, 0};
      const size_t end = yyscan_offset(yyscan, p);
      while (p > yyscan->base && p[-1] != '\n') p--;
      yyscan->column = yyscan_advance(origin, yyscan->base, yyscan_offset(yyscan, p), end).column;
    }
  }
#endif
#if XY_SCAN_SYNTHETIC && XY_COUNTS_LINES
  yyscan->layout.end_line = YYSCAN_LINE;
  yyscan->layout.end_column = YYSCAN_COLUMN;
#endif
}

/* The kind of the next token, by the tables and with no action. One with no text leaves `token` at `cursor`. */
static int yyscan_try_token(yyscanner *yyscan) {
  for (;;) {
    const unsigned char *const first = yyscan->token = yyscan->cursor;
    const int pattern = yyscan_try(yyscan), kind = pattern == YYMATCH_END ? 0 : YY_CAST(int, yyscan_kind[pattern]);
    YYLR_MAYBE_UNUSED const unsigned char *const yyscan_at = yyscan->cursor;
    YY_USE(first);
    if (kind == YYSCAN_SKIP) {
#if XY_SCAN_GAPS
      YYSCAN_NOTE_GAP(1);
#endif
      continue;
    }
#if XY_SCAN_INDENTS
    if (kind == YYSCAN_NEWLINE && !yyscan_ends_line(&yyscan->layout, first, yyscan_at)) continue;
#endif
#if XY_SCAN_SYNTHETIC
    if (!YYSCAN_IS_LAYOUT(kind) && (yyscan->layout.gap == YYSCAN_LINE_BREAK || yyscan_traits[kind] & YYSCAN_IMPLIES)) {
      const int due = yyscan_take_due(yyscan, kind);
      if (due) return yyscan->cursor = first, due;
    }
#endif
    yyscan_note_token(yyscan, kind);
    return kind;
  }
}
