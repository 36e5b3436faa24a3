/* A tree has offsets, so the scanner counts no lines until a pattern's action or a message needs a location. */

/* The scanner's line and column are those of `from`. */
static void yyscan_count(yyscanner *yyscan, const unsigned char *from, const unsigned char *to) {
  yyscan_position at;
  at.line = yyscan->line;
  at.column = yyscan->column;
  yyscan->counted = yyscan_offset(yyscan, to);
  at = yyscan_advance(at, yyscan->base, yyscan_offset(yyscan, from), yyscan->counted);
  yyscan->line = at.line;
  yyscan->column = at.column;
}

static void yyscan_count_to(yyscanner *yyscan, const unsigned char *to) {
  if (yyscan->counted < yyscan_offset(yyscan, to)) yyscan_count(yyscan, yyscan->base + yyscan->counted, to);
}
#if XY_REPAIR || XY_SCAN_MODES

/* Locates the text from `start` to `end`. `at` is the position of `from`, which is no later. Gives that of `end`. */
static yyscan_position yyscan_locate_span(const yyscanner *yyscan, yyscan_position at, size_t from, size_t start,
                                          size_t end, YYLTYPE *place) {
  const yyscan_position first = yyscan_advance(at, yyscan->base, from, start);
  at = yyscan_advance(first, yyscan->base, start, end);
  YYLLOC_TOKEN((*place), YY_CAST(int, first.line + 1), YY_CAST(int, first.column + 1), YY_CAST(int, at.line + 1),
               YY_CAST(int, at.column + 1));
  YYSCAN_SOURCES_ON_LOCATE((*place), yyscan->base + start, yyscan->base + end);
  return at;
}
#endif
#if XY_SCAN_MODES

static void yyscan_locate_opener(yyscanner *yyscan, YYLTYPE *place) {
  const yyscan_position origin = {0, 0};
  yyscan_count_to(yyscan, yyscan->cursor);
  yyscan_locate_span(yyscan, origin, 0, yyscan->opener_start, yyscan->opener_end, place);
}
#endif
#if XY_LENDS_LOCATIONS

/* An action may change its token's location. Offsets then no longer give it, which the parser must know. */
static void yyscan_lend_location(yyscanner *yyscan, const void *place) {
  memcpy(yyscan->lent_location, place, sizeof yyscan->lent_location);
  yyscan->is_location_lent = 1;
}

YYLR_NOINLINE static void yyscan_check_location(yyscanner *yyscan, const void *place) {
  yyscan->has_own_locations |= memcmp(yyscan->lent_location, place, sizeof yyscan->lent_location) != 0;
  yyscan->is_location_lent = 0;
}

#define YYSCAN_LINES_ON_ACTION(place) yyscan_lend_location(yyscan, &(place))
#define YYSCAN_LINES_ON_RETURN(own, place) \
  if (YYLR_UNLIKELY((own)->is_location_lent)) yyscan_check_location(own, &(place))
#endif

/* Gives the last match its location. */
YYLR_NOINLINE static void yyscan_locate(yyscanner *yyscan, YYLTYPE *place) {
  const unsigned char *const first = yyscan->token, *const yyscan_at = yyscan->cursor;
  YYSCAN_LINES_ON_RETURN(yyscan, *place);
  yyscan_count_to(yyscan, first);
  YYSCAN_PASS_INTO((*place), 1);
}

#define YYSCAN_LOCATE(has_lines) yyscan_locate(yyscan, &XY_SCAN_LOCATION)
#define YYSCAN_LINES_ON_MOVE() (yyscan->counted = yyscan_offset(yyscan, yyscan->cursor))

/* Locates the last token, unless it has a location. */
#define YYSCAN_LINES_ON_DEMAND(place) \
  if (YYSCAN_OWN->counted < yyscan_offset(YYSCAN_OWN, YYSCAN_OWN->cursor)) yyscan_locate(YYSCAN_OWN, &(place))
