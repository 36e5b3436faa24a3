/* What a program calls, but for yylex. */

#define YYSCAN_FAILURE (YYSCAN_OWN->failure)
#define YYSCAN_CALL(name) name

#if XY_PURE
#define YYSCAN_OWN yyscan
#define YYSCAN_FORMAL yyscanner *yyscan,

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

void yyscan_file(yyscanner *yyscan, FILE *stream) {
  yyscan_clear(yyscan);
  yyscan->stream = stream;
}

void yyscan_buffer(yyscanner *yyscan, const char *bytes, size_t length) {
  yyscan_restart(yyscan, YYFROM_MEMORY, bytes, length);
}

void yyscan_span(const yyscanner *yyscan, size_t *start, size_t *end) {
  *start = yyscan_offset(yyscan, yyscan->token);
  *end = yyscan_offset(yyscan, yyscan->cursor);
}

char *yyscan_text(yyscanner *yyscan) { return yyscan_copy(yyscan); }

const char *yyscan_failure(const yyscanner *yyscan) { return YYSCAN_FAILURE; }
#else
#define YYSCAN_OWN (&yyscan_instance)
#define YYSCAN_FORMAL

static yyscanner yyscan_instance;

void yyscan_file(FILE *stream) {
  yyscan_clear(&yyscan_instance);
  yyin = stream;
}

void yyscan_buffer(const char *bytes, size_t length) {
  yyscan_restart(&yyscan_instance, YYFROM_MEMORY, bytes, length);
  yyscan_instance.stream = yyin;
}

void yyscan_span(size_t *start, size_t *end) {
  *start = yyscan_offset(&yyscan_instance, yyscan_instance.token);
  *end = yyscan_offset(&yyscan_instance, yyscan_instance.cursor);
}

char *yyscan_text(void) { return yyscan_copy(&yyscan_instance); }

const char *yyscan_failure(void) { return YYSCAN_FAILURE; }

int yylex_destroy(void) {
  yyscan_file(YY_NULLPTR);
  return 0;
}
#endif
