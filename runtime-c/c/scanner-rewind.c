/* After YYACCEPT, the text that a repair has read ahead is scanned again by the next parse. */

YYLR_BEGIN_TYPES
typedef struct {
  size_t yyoffset;
#if XY_LOCATIONS
  unsigned yyline, yycolumn;
#endif
#if XY_SOURCES
  const struct yyscan_kept *yyfile;
#endif
#if XY_SCAN_MODES
  int yymode;
  size_t yypushed;
#endif
} yyscan_place;
YYLR_END_TYPES

static void yyscan_mark(const yyscanner *yyscan, yyscan_place *yyplace) {
  yyplace->yyoffset = yyscan->yybase ? yyscan_offset(yyscan, yyscan->yycursor) : 0;
  YYLR_WITH_LOCATIONS(yyplace->yyline = yyscan->yyline; yyplace->yycolumn = yyscan->yycolumn);
#if XY_SOURCES
  yyplace->yyfile = yyscan->yyfile;
#endif
#if XY_SCAN_MODES
  yyplace->yymode = yyscan->yymode;
  yyplace->yypushed = yyscan->yypushed.yycount;
#endif
}

/* Keeps the text from yyplace on, or with null no longer. */
static void yyscan_pin(yyscanner *yyscan, const yyscan_place *yyplace) { yyscan->yypin = yyplace ? yyplace->yyoffset + 1 : 0; }

/* Does nothing if the scanner has gone on to another input. */
static void yyscan_rewind(yyscanner *yyscan, const yyscan_place *yyplace) {
  if (!yyscan->yypin || yyplace->yyoffset - yyscan->yyoffset > YY_CAST(size_t, yyscan->yycursor - yyscan->yybase)) return;
#if XY_SOURCES
  if (yyplace->yyfile != yyscan->yyfile) return;
#endif
  yyscan->yytoken = yyscan->yycursor = yyscan->yybase + (yyplace->yyoffset - yyscan->yyoffset);
  yyscan->yysafe = yyscan->yybase;
  yyscan->yystate = yyscan->yyis_finished = 0;
  YYLR_WITH_LOCATIONS(yyscan->yyline = yyplace->yyline; yyscan->yycolumn = yyplace->yycolumn);
#if XY_SCAN_MODES
  yyscan->yymode = yyplace->yymode;
  yyscan->yypushed.yycount = yyplace->yypushed;
#endif
#if XY_SCAN_EMITS
  yyscan->yygiven = yyscan->yyemitted.yycount = 0;
#endif
#if XY_SCAN_ENDS
  yyscan->yyhas_met_end = 0;
#endif
}
