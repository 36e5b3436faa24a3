/* Indentation. A line that holds a token and starts outside brackets ends in NEWLINE. If it is indented further than
   the open level, INDENT comes first. If less, a DEDENT comes for each level that it closes, and then an INDENT if it
   lies between two, which no grammar takes. */

/* Measures the blanks at the end of a match. */
static void yyscan_start_line(yyscan_layout *layout, const unsigned char *first, const unsigned char *end) {
  const unsigned char *p = end;
  unsigned wide = 0, narrow = 0;
  while (first < p && (p[-1] == ' ' || p[-1] == '\t')) p--;
  for (narrow = YY_CAST(unsigned, end - p); p < end; p++) wide = *p == '\t' ? wide / 8 * 8 + 8 : wide + 1;
  layout->width.wide = wide;
  layout->width.narrow = narrow;
  layout->starts_line = 1;
  layout->gap = YYSCAN_LINE_BREAK;
}

#define YYSCAN_IS_IN_LINE(layout) ((layout)->last && !(layout)->starts_line)

/* Whether a match of NEWLINE is a token. */
static YYLR_INLINE int yyscan_ends_line(yyscan_layout *layout, const unsigned char *first, const unsigned char *end) {
  const int is_token = YYSCAN_IS_IN_LINE(layout);
  if (layout->depth > 0) return !(layout->gap = YYSCAN_LINE_BREAK);
  layout->depth = 0;
  yyscan_start_line(layout, first, end);
  return is_token;
}

/* No NEWLINE comes before the first line. */
#define YYSCAN_INDENTS_ON_GAP() \
  if (YYLR_UNLIKELY(!yyscan->layout.last) && !yyscan->layout.gap && (*first == ' ' || *first == '\t')) \
  yyscan_start_line(&yyscan->layout, first, yyscan_at)

/* The level of this width within `outer`, or 0 if memory has run out. */
static unsigned yyscan_inner_level(yyscanner *yyscan, unsigned outer, yyscan_width width) {
  unsigned level = yyscan->level_count ? yyscan->levels[outer].inner : 0;
  yyscan_level *own;
  for (; level; level = yyscan->levels[level].next)
    if (yyscan->levels[level].width.wide == width.wide && yyscan->levels[level].width.narrow == width.narrow)
      return level;
  if (!(yyscan->level_count & (yyscan->level_count - 1))) {
    const size_t size = yyscan->level_count * sizeof *own;
    void *const block = yylr_reallocate(yyscan->levels, size, size ? 2 * size : 2 * sizeof *own);
    if (!block) return YY_CAST(unsigned, yyscan_fail(yyscan, "memory exhausted"));
    yyscan->levels = YY_CAST(yyscan_level *, block);
    if (!size) memset(yyscan->levels + yyscan->level_count++, 0, sizeof *own);
  }
  own = yyscan->levels + yyscan->level_count;
  own->width = width;
  own->outer = outer;
  own->inner = 0;
  own->next = yyscan->levels[outer].inner;
  return yyscan->levels[outer].inner = yyscan->level_count++;
}

/* The token that indentation puts before one of `kind`, or 0. */
static int yyscan_take_indentation(yyscanner *yyscan, int kind) {
  yyscan_layout *const layout = &yyscan->layout;
  yyscan_width open = {0, 0};
  if (!kind) {
    const int ends_line = YYSCAN_IS_IN_LINE(layout);
    if (layout->depth > 0) return 0;
    layout->width = open;
    layout->starts_line = 1;
    if (ends_line) return YYSCAN_NEWLINE;
  }
  if (!layout->starts_line) return 0;
  if (layout->level) open = yyscan->levels[layout->level].width;
  if (layout->width.wide < open.wide) {
    layout->level = yyscan->levels[layout->level].outer;
    return YYSCAN_DEDENT;
  }
  layout->starts_line = !kind;
  if (layout->width.wide == open.wide && layout->width.narrow == open.narrow) return 0;
  /* What the line means would depend on the width of a tab. */
  if (layout->width.wide == open.wide || layout->width.narrow <= open.narrow) return YYSCAN_INVALID;
  layout->level = yyscan_inner_level(yyscan, layout->level, layout->width);
  return YYSCAN_INDENT;
}
