/* Not ours: error string */
/* Errors as a compiler shows them: the place, the message, the line, and a mark under the place. */

#ifndef YYERROR_STREAM
#define YYERROR_STREAM stderr
#endif

/* The most bytes of a line that are shown on each side of a place's start. */
#define YYSCAN_SHOWN 100

/* The text that a location's file name stands for. Returns its length. */
static size_t yyscan_text_of(const yyscanner *yyscan, const char *name, const unsigned char **yytext) {
  const struct yyscan_kept *file = yyscan->newest;
  const yyscanner *first = yyscan->includes ? yyscan->outermost : yyscan;
  while (file && file->name != name) file = file->older;
  *yytext = file ? YY_REINTERPRET_CAST(const unsigned char *, file->yytext) : first->base;
  return file ? file->length : YY_CAST(size_t, first->limit - first->base);
}

/* Puts the first character of a text in `to`, or its first byte as \xE9 if a terminal cannot show it.
   Returns how many bytes that was, and sets *`width` to the columns that they take. */
static size_t yyscan_show(const unsigned char *p, size_t length, char *to, int *width) {
  size_t size, valid = yyscan_character(p, length, &size);
  const int is_control = (*p < ' ' && *p != '\t') || *p == 0x7F || (*p == 0xC2 && valid == 2 && p[1] < 0xA0);
  if (is_control || valid < size || (size == 1 && *p >= 0x80)) {
    to[0] = '\\';
    to[1] = 'x';
    to[2] = "0123456789ABCDEF"[*p >> 4];
    to[3] = "0123456789ABCDEF"[*p & 15];
    to[ *width = 4] = '\0';
    return 1;
  }
  memcpy(to, p, size);
  to[size] = '\0';
  *width = 1;
  return size;
}

static void yyscan_show_line(const unsigned char *yytext, size_t length, const YYLTYPE *place) {
  /* A byte takes up to four columns. */
  char marks[4 * (2 * YYSCAN_SHOWN + 4) + 2], shown[5];
  const size_t at = YYSCAN_FIRST_BYTE(*place);
  const int is_in_one_file = YYSCAN_FIRST_FILE(*place) == YYSCAN_LAST_FILE(*place);
  const size_t past = is_in_one_file ? YYSCAN_LAST_BYTE(*place) : length;
  size_t start = at, end = at, count = 0;
  int width, is_marked = 0;
  const char *before, *after;
  while (start && yytext[start - 1] != '\n' && at - start < YYSCAN_SHOWN) start--;
  before = start && yytext[start - 1] != '\n' ? "..." : "";
  while (*before && start < at && (yytext[start] & 0xC0) == 0x80) start++;
  if (!start && at >= 3 && memcmp(yytext, "\357\273\277", 3) == 0) start = 3;
  while (end < length && yytext[end] != '\n' && end - at < YYSCAN_SHOWN) end++;
  after = end < length && yytext[end] != '\n' ? "..." : "";
  if (end > start && yytext[end - 1] == '\r') end--;

  fprintf(YYERROR_STREAM, "%5d | %s", YYSCAN_FIRST_LINE(*place), before);
  while (start < end) {
    const size_t size = yyscan_show(yytext + start, length - start, shown, &width);
    fputs(shown, YYERROR_STREAM);
    if (start < at) {
      while (width--) marks[count++] = *shown == '\t' ? '\t' : ' ';
    } else if (start < past) {
      for (; width--; is_marked = 1) marks[count++] = is_marked ? '~' : '^';
    }
    start += size;
  }
  if (!is_marked) marks[count++] = '^';
  marks[count] = '\0';
  count = YY_CAST(size_t, YYSCAN_FIRST_LINE(*place)) / 100000;
  for (width = 5; count; count /= 10) width++;
  fprintf(YYERROR_STREAM, "%s\n%*s | %s%s\n", after, width, "", *before ? "   " : "", marks);
}

#ifdef __GNUC__
__attribute((__format__(__printf__, 4, 0)))
#endif
static void
yyscan_report(const unsigned char *yytext, size_t length, const YYLTYPE *place, const char *format, va_list arguments) {
  const char *const file = YYSCAN_FIRST_FILE(*place);
  fprintf(YYERROR_STREAM, "%s:%d:%d: error: ", file ? file : "", YYSCAN_FIRST_LINE(*place),
          YYSCAN_FIRST_COLUMN(*place));
  vfprintf(YYERROR_STREAM, format, arguments);
  fputc('\n', YYERROR_STREAM);
  if (YYSCAN_FIRST_BYTE(*place) <= length) yyscan_show_line(yytext, length, place);
}

void YYSCAN_CALL(yyscan_error)(XY_SCAN_FORMAL const YYLTYPE *place, const char *format, ...) {
  const unsigned char *yytext;
  const size_t length = yyscan_text_of(YYSCAN_OWN, YYSCAN_FIRST_FILE(*place), &yytext);
  va_list arguments;
  YYSCAN_OWN->errors++;
  va_start(arguments, format);
  yyscan_report(yytext, length, place, format, arguments);
  va_end(arguments);
}

#if XY_CXX
int yylr_class::yyscan_error_count() const { return YYSCAN_OWN->errors; }

void yylr_class::error(const location_type &at, const std::string &yytext) { yyscan_error(&at, "%s", yytext.c_str()); }
#else
int yyscan_error_count(XY_SCAN_CONST XY_SCAN_SOLE_FORMAL) { return YYSCAN_OWN->errors; }

void yyerror(XY_ERROR_FORMALS const char *message) {
  XY_USE_PARAMS
#if XY_PURE
  yyscan_error(yyscan, yyllocp, "%s", message);
#elif XY_BYACC
  yyscan_error(yyllocp, "%s", message);
#else
  yyscan_error(&yylloc, "%s", message);
#endif
}
#endif
