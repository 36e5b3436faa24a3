/* After YYACCEPT, the text that the parser has read ahead is scanned again by the next parse. */

YYLR_BEGIN_TYPES
typedef struct {
  size_t offset;
#if XY_LOCATIONS
  unsigned line, column;
#endif
#if XY_SOURCES
  struct yyscan_kept *file;
#endif
#if XY_SCAN_MODES
  int mode;
  size_t pushed;
#endif
#if XY_SCAN_CONTEXT
  yyscan_layout layout;
#endif
} yyscan_place;
YYLR_END_TYPES

static void yyscan_mark(const yyscanner *yyscan, yyscan_place *place) {
  place->offset = yyscan->base ? yyscan_offset(yyscan, yyscan->cursor) : 0;
  YYLR_WITH_LOCATIONS(place->line = yyscan->line; place->column = yyscan->column);
#if XY_SOURCES
  place->file = yyscan->file;
#endif
#if XY_SCAN_MODES
  place->mode = yyscan->mode;
  place->pushed = yyscan->pushed.count;
#endif
#if XY_SCAN_CONTEXT
  place->layout = yyscan->layout;
#endif
}

/* Keeps the text from `place` on, or with null no longer. */
static void yyscan_pin(yyscanner *yyscan, const yyscan_place *place) { yyscan->pin = place ? place->offset + 1 : 0; }

/* Goes back within the input at hand. */
static void yyscan_seek(yyscanner *yyscan, size_t offset) {
  yyscan->token = yyscan->cursor = yyscan->base + (offset - yyscan->offset);
  yyscan->safe = yyscan->base;
  yyscan->state = yyscan->is_finished = 0;
  yyscan->first_row = yyscan->rows = yyscan->dead_ends_limit = 0;
}
#if XY_SOURCES && !XY_TREE

/* From the outermost input, includes again each file on the way to `file`. */
static void yyscan_return_to(yyscanner *yyscan, struct yyscan_kept *file) {
  if (!file || file == yyscan->file) return;
  yyscan_return_to(yyscan, file->includer.file);
  yyscan_seek(yyscan, file->included_at);
  yyscan->line = file->includer.line;
  yyscan->column = file->includer.column;
  yyscan_descend(yyscan, file);
}
#endif

/* Does nothing if the scanner has gone on to another input. */
static void yyscan_rewind(yyscanner *yyscan, const yyscan_place *place) {
  if (!yyscan->pin) return;
#if XY_SOURCES && !XY_TREE
  if (place->file != yyscan->file) {
    const struct yyscan_kept *kept = yyscan->newest;
    while (kept && kept != place->file) kept = kept->older;
    if (kept != place->file) return;
    while (yyscan->includes) yyscan_leave(yyscan);
    yyscan_return_to(yyscan, place->file);
  }
#endif
  if (place->offset - yyscan->offset > YY_CAST(size_t, yyscan->limit - yyscan->base)) return;
  yyscan_seek(yyscan, place->offset);
  YYLR_WITH_LOCATIONS(yyscan->line = place->line; yyscan->column = place->column);
#if XY_SCAN_MODES
  yyscan->mode = place->mode;
  yyscan->pushed.count = place->pushed;
#endif
#if XY_SCAN_CONTEXT
  yyscan->layout = place->layout;
#endif
#if XY_SCAN_EMITS
  yyscan->given = yyscan->emitted.count = 0;
#endif
#if XY_SCAN_ENDS
  yyscan->has_met_end = 0;
#endif
}
