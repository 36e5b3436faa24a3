/* Not ours: begin column end filename line offset */
/* Lines and columns. Both count from 1, a column is a character, and the last one is just past the token. */

/* Define this for a location type of your own. */
#ifndef YYLLOC_TOKEN
#if XY_CXX
#define YYLLOC_TOKEN(place, yyfirst_line, yyfirst_column, yylast_line, yylast_column) \
  ((place).begin.line = (yyfirst_line), (place).begin.column = (yyfirst_column), (place).end.line = (yylast_line), \
   (place).end.column = (yylast_column))
#else
#define YYLLOC_TOKEN(place, yyfirst_line, yyfirst_column, yylast_line, yylast_column) \
  ((place).first_line = (yyfirst_line), (place).first_column = (yyfirst_column), (place).last_line = (yylast_line), \
   (place).last_column = (yylast_column))
#endif
#endif

#if XY_TREE
/* Moves past the match [`first`, yyscan_at). */
#define YYSCAN_PASS(has_lines) yyscan_count(yyscan, first, yyscan_at)
#else
/* How many bytes of a text, after the first, go on with a character. */
static unsigned yyscan_inner_bytes(const unsigned char *p, const unsigned char *yyend) {
  unsigned inner = 0;
#if XY_SCAN_UTF8
  while (yyend - p > 1) inner += (*++p & 0xC0) == 0x80;
#else
  YY_USE(p);
  YY_USE(yyend);
#endif
  return inner;
}

/* Counts the lines that end in a text, whose columns have been added already. */
static void yyscan_count_lines(yyscanner *yyscan, const unsigned char *p, const unsigned char *yyend, unsigned inner) {
  const unsigned char *yybreak = YY_NULLPTR;
#ifdef YYSCAN_VECTORS
  if (!YYLR_UNLIKELY(yyend >= yyscan->safe)) {
    do {
      yyscan_vector v;
      unsigned breaks;
      YYSCAN_LOAD(v, p);
      breaks = YY_CAST(unsigned, YYSCAN_LANES(YYSCAN_IS('\n')) &
                                     YYSCAN_FIRST_LANES(yyend - p < YYSCAN_WIDTH ? yyend - p : YYSCAN_WIDTH));
      for (; breaks; breaks &= breaks - 1) {
        yyscan->yyline++;
        yybreak = p + yyscan_first_lane(breaks);
      }
    } while ((p += YYSCAN_WIDTH) < yyend);
  }
#endif
  for (; p < yyend; p++) {
    if (*p != '\n') continue;
    yyscan->yyline++;
    yybreak = p;
  }
  if (!yybreak) return;
  yyscan->yycolumn = YY_CAST(unsigned, yyend - yybreak - 1) - (inner ? yyscan_inner_bytes(yybreak, yyend) : 0);
}

/* Moves past the match [`first`, yyscan_at), in which `inner` bytes begin no character. */
#define YYSCAN_PASS(has_lines) \
  do { \
    yyscan->yycolumn += YY_CAST(unsigned, yyscan_at - first) - inner; \
    if (has_lines) yyscan_count_lines(yyscan, first, yyscan_at, inner); \
  } while (0)
#endif

#define YYSCAN_LINE (YY_CAST(int, yyscan->yyline + 1))
#define YYSCAN_COLUMN (YY_CAST(int, yyscan->yycolumn + 1))

#if XY_SOURCES
#if XY_CXX
#define YYSCAN_FIRST_FILE(place) (place).begin.filename
#define YYSCAN_FIRST_BYTE(place) (place).begin.offset
#define YYSCAN_FIRST_LINE(place) (place).begin.line
#define YYSCAN_FIRST_COLUMN(place) (place).begin.column
#define YYSCAN_LAST_FILE(place) (place).end.filename
#define YYSCAN_LAST_BYTE(place) (place).end.offset
#else
#define YYSCAN_FIRST_FILE(place) (place).first_file
#define YYSCAN_FIRST_BYTE(place) (place).first_byte
#define YYSCAN_FIRST_LINE(place) (place).first_line
#define YYSCAN_FIRST_COLUMN(place) (place).first_column
#define YYSCAN_LAST_FILE(place) (place).last_file
#define YYSCAN_LAST_BYTE(place) (place).last_byte
#endif

static const char *yyscan_file_name(const yyscanner *yyscan) {
  if (yyscan->file) return yyscan->file->name;
  if (yyscan->label) return yyscan->label;
  if (YYSCAN_STREAM && YYSCAN_STREAM != stdin) return "<input>";
  return yyscan->source == YYFROM_STREAM ? "<stdin>" : "<input>";
}

#define YYSCAN_SOURCES_ON_LOCATE(place, start, yyend) \
  (YYSCAN_FIRST_FILE(place) = YYSCAN_LAST_FILE(place) = yyscan_file_name(yyscan), \
   YYSCAN_FIRST_BYTE(place) = yyscan_offset(yyscan, start), YYSCAN_LAST_BYTE(place) = yyscan_offset(yyscan, yyend))
#endif

/* Makes a location empty, and puts it at the cursor. */
#define YYSCAN_LOCATE_CURSOR(place) \
  do { \
    YYLLOC_TOKEN(place, YYSCAN_LINE, YYSCAN_COLUMN, YYSCAN_LINE, YYSCAN_COLUMN); \
    YYSCAN_SOURCES_ON_LOCATE(place, yyscan->cursor, yyscan->cursor); \
  } while (0)

#if XY_SCAN_MOVES
#define YYSCAN_MOVES_ON_LOCATE() (yyscan->token_line = YYSCAN_LINE, yyscan->token_column = YYSCAN_COLUMN)
#endif

/* As YYSCAN_PASS, for a match that has a location. */
#define YYSCAN_PASS_INTO(place, has_lines) \
  do { \
    YYLR_MAYBE_UNUSED const int line_before = YYSCAN_LINE, column_before = YYSCAN_COLUMN; \
    YYSCAN_MOVES_ON_LOCATE(); \
    YYSCAN_PASS(has_lines); \
    YYLLOC_TOKEN(place, line_before, column_before, YYSCAN_LINE, YYSCAN_COLUMN); \
    YYSCAN_SOURCES_ON_LOCATE(place, first, yyscan_at); \
  } while (0)

#if XY_TREE
#include "scanner/lazy-lines.c"
#else
#define YYSCAN_LOCATE(has_lines) YYSCAN_PASS_INTO(XY_SCAN_LOCATION, has_lines)
#endif
