/* What a program calls, but for yylex. */

#define YYSCAN_FAILURE (YYSCAN_OWN->failure)
#define YYSCAN_CALL(name) name

#if XY_PURE
#define YYSCAN_OWN yyscan

yyscanner *yyscanner_new(void) {
  yyscanner *yyscan = YY_CAST(yyscanner *, YYMALLOC(sizeof *yyscan));
  if (yyscan) memset(yyscan, 0, sizeof *yyscan);
  return yyscan;
}

void yyscanner_delete(yyscanner *yyscan) {
  if (!yyscan) return;
  yyscan_clear(yyscan);
  YYFREE(yyscan);
}
#else
#define YYSCAN_OWN (&yyscan_instance)

static yyscanner yyscan_instance;

int yylex_destroy(void) {
  yyscan_file(YY_NULLPTR);
  return 0;
}
#endif

void yyscan_file(XY_SCAN_FORMAL FILE *stream) {
  yyscan_clear(YYSCAN_OWN);
  YYSCAN_STREAM = stream;
}

void yyscan_buffer(XY_SCAN_FORMAL const char *bytes, size_t length) {
  yyscan_start_text(YYSCAN_OWN, bytes, length);
  YYSCAN_OWN->stream = YYSCAN_STREAM;
}

void yyscan_span(XY_SCAN_CONST XY_SCAN_FORMAL size_t *start, size_t *end) {
  *start = yyscan_offset(YYSCAN_OWN, YYSCAN_OWN->token);
  *end = yyscan_offset(YYSCAN_OWN, YYSCAN_OWN->cursor);
}

char *yyscan_text(XY_SCAN_SOLE_FORMAL) { return yyscan_copy(YYSCAN_OWN); }

const char *yyscan_failure(XY_SCAN_CONST XY_SCAN_SOLE_FORMAL) { return YYSCAN_FAILURE; }
