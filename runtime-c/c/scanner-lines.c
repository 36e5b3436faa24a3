/* Lines and columns. Both count from 1, a column is a character, and the last one is just past the token. */

/* Define this for a location type of your own. */
#ifndef YYLLOC_TOKEN
#if XY_CXX
#define YYLLOC_TOKEN(yyplace, yyfirst_line, yyfirst_column, yylast_line, yylast_column) \
  ((yyplace).begin.line = (yyfirst_line), (yyplace).begin.column = (yyfirst_column), \
   (yyplace).end.line = (yylast_line), (yyplace).end.column = (yylast_column))
#else
#define YYLLOC_TOKEN(yyplace, yyfirst_line, yyfirst_column, yylast_line, yylast_column) \
  ((yyplace).first_line = (yyfirst_line), (yyplace).first_column = (yyfirst_column), \
   (yyplace).last_line = (yylast_line), (yyplace).last_column = (yylast_column))
#endif
#endif

/* How many bytes of a text, after the first, go on with a character. */
static unsigned yyscan_inner_bytes(const unsigned char *yyp, const unsigned char *yyend) {
  unsigned yyinner = 0;
#if XY_SCAN_UTF8
  while (yyend - yyp > 1) yyinner += (*++yyp & 0xC0) == 0x80;
#else
  YY_USE(yyp);
  YY_USE(yyend);
#endif
  return yyinner;
}

/* Counts the lines that end in a text, whose columns have been added already. */
static void yyscan_count_lines(yyscanner *yyscan, const unsigned char *yyp, const unsigned char *yyend,
                               unsigned yyinner) {
  const unsigned char *yybreak = YY_NULLPTR;
#ifdef YYSCAN_VECTORS
  if (!YYLR_UNLIKELY(yyend >= yyscan->yysafe)) {
    do {
      yyscan_vector yyv;
      unsigned yybreaks;
      YYLOAD(yyv, yyp);
      yybreaks = YY_CAST(unsigned, YYLANES(YYIS('\n'))) & ((1U << (yyend - yyp < 16 ? yyend - yyp : 16)) - 1);
      for (; yybreaks; yybreaks &= yybreaks - 1) {
        yyscan->yyline++;
        yybreak = yyp + yyscan_first_lane(yybreaks);
      }
    } while ((yyp += 16) < yyend);
  }
#endif
  for (; yyp < yyend; yyp++) {
    if (*yyp != '\n') continue;
    yyscan->yyline++;
    yybreak = yyp;
  }
  if (!yybreak) return;
  yyscan->yycolumn = YY_CAST(unsigned, yyend - yybreak - 1) - (yyinner ? yyscan_inner_bytes(yybreak, yyend) : 0);
}

/* Moves past the match [yyfirst, yyscan_at), in which yyinner bytes begin no character. */
#define YYPASS(yyhas_lines) \
  do { \
    yyscan->yycolumn += YY_CAST(unsigned, yyscan_at - yyfirst) - yyinner; \
    if (yyhas_lines) yyscan_count_lines(yyscan, yyfirst, yyscan_at, yyinner); \
  } while (0)

#define YYLINE (YY_CAST(int, yyscan->yyline + 1))
#define YYCOLUMN (YY_CAST(int, yyscan->yycolumn + 1))

#if XY_SOURCES
#if XY_CXX
#define YYSCAN_FIRST_FILE(yyplace) (yyplace).begin.filename
#define YYSCAN_FIRST_BYTE(yyplace) (yyplace).begin.offset
#define YYSCAN_FIRST_LINE(yyplace) (yyplace).begin.line
#define YYSCAN_FIRST_COLUMN(yyplace) (yyplace).begin.column
#define YYSCAN_LAST_FILE(yyplace) (yyplace).end.filename
#define YYSCAN_LAST_BYTE(yyplace) (yyplace).end.offset
#else
#define YYSCAN_FIRST_FILE(yyplace) (yyplace).first_file
#define YYSCAN_FIRST_BYTE(yyplace) (yyplace).first_byte
#define YYSCAN_FIRST_LINE(yyplace) (yyplace).first_line
#define YYSCAN_FIRST_COLUMN(yyplace) (yyplace).first_column
#define YYSCAN_LAST_FILE(yyplace) (yyplace).last_file
#define YYSCAN_LAST_BYTE(yyplace) (yyplace).last_byte
#endif

static const char *yyscan_file_name(const yyscanner *yyscan) {
  if (yyscan->yyfile) return yyscan->yyfile->yyname;
  if (yyscan->yylabel) return yyscan->yylabel;
#if XY_PURE
  if (yyscan->yystream && yyscan->yystream != stdin) return "<input>";
#else
  if (yyin && yyin != stdin) return "<input>";
#endif
  return yyscan->yysource == YYFROM_STREAM ? "<stdin>" : "<input>";
}

#define YYNOTE_SOURCE(yyplace, yystart, yyend) \
  (YYSCAN_FIRST_FILE(yyplace) = YYSCAN_LAST_FILE(yyplace) = yyscan_file_name(yyscan), \
   YYSCAN_FIRST_BYTE(yyplace) = yyscan_offset(yyscan, yystart), YYSCAN_LAST_BYTE(yyplace) = yyscan_offset(yyscan, yyend))
#else
#define YYNOTE_SOURCE(yyplace, yystart, yyend) (void)0
#endif

/* Makes a location empty, and puts it at the cursor. */
#define YYLOCATE_CURSOR(yyplace) \
  do { \
    YYLLOC_TOKEN(yyplace, YYLINE, YYCOLUMN, YYLINE, YYCOLUMN); \
    YYNOTE_SOURCE(yyplace, yyscan->yycursor, yyscan->yycursor); \
  } while (0)

#if XY_SCAN_MOVES
#define YYNOTE_START() (yyscan->yytoken_line = YYLINE, yyscan->yytoken_column = YYCOLUMN)
#else
#define YYNOTE_START() (void)0
#endif

/* As YYPASS, for a match that has a location. */
#define YYLOCATE(yyhas_lines) \
  do { \
    YYLR_MAYBE_UNUSED const int yyline_before = YYLINE, yycolumn_before = YYCOLUMN; \
    YYNOTE_START(); \
    YYPASS(yyhas_lines); \
    YYLLOC_TOKEN(XY_SCAN_LOCATION, yyline_before, yycolumn_before, YYLINE, YYCOLUMN); \
    YYNOTE_SOURCE(XY_SCAN_LOCATION, yyfirst, yyscan_at); \
  } while (0)
