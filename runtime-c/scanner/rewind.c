/* After YYACCEPT, the text that a repair has read ahead is scanned again by the next parse. */

YYLR_BEGIN_TYPES
typedef struct {
  size_t offset;
#if XY_LOCATIONS
  unsigned line, column;
#endif
#if XY_SOURCES
  const struct yyscan_kept *file;
#endif
#if XY_SCAN_MODES
  int mode;
  size_t pushed;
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
}

/* Keeps the text from `place` on, or with null no longer. */
static void yyscan_pin(yyscanner *yyscan, const yyscan_place *place) { yyscan->pin = place ? place->offset + 1 : 0; }

/* Does nothing if the scanner has gone on to another input. */
static void yyscan_rewind(yyscanner *yyscan, const yyscan_place *place) {
  if (!yyscan->pin || place->offset - yyscan->offset > YY_CAST(size_t, yyscan->cursor - yyscan->base)) return;
#if XY_SOURCES
  if (place->file != yyscan->file) return;
#endif
  yyscan->token = yyscan->cursor = yyscan->base + (place->offset - yyscan->offset);
  yyscan->safe = yyscan->base;
  yyscan->state = yyscan->is_finished = 0;
  YYLR_WITH_LOCATIONS(yyscan->line = place->line; yyscan->column = place->column);
#if XY_SCAN_MODES
  yyscan->mode = place->mode;
  yyscan->pushed.count = place->pushed;
#endif
#if XY_SCAN_EMITS
  yyscan->given = yyscan->emitted.count = 0;
#endif
#if XY_SCAN_ENDS
  yyscan->has_met_end = 0;
#endif
}
