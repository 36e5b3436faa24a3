/* An action may end its token earlier or later than the pattern did. */

#if XY_LOCATIONS
static void yyscan_relocate(const yyscanner *yyscan, YYLTYPE *yyplace) {
  YYLLOC_TOKEN((*yyplace), yyscan->yytoken_line, yyscan->yytoken_column, YYLINE, YYCOLUMN);
  YYNOTE_SOURCE((*yyplace), yyscan->yytoken, yyscan->yycursor);
}

#endif
/* Keeps the first yykept bytes of the token, and returns their number. */
YYLR_MAYBE_UNUSED static size_t yyscan_give_back(yyscanner *yyscan, size_t yykept YYLR_AT(YYLTYPE *yyplace)) {
  const unsigned char *const yyfirst = yyscan->yytoken, *yyscan_at = yyscan->yycursor;
  if (yykept < YY_CAST(size_t, yyscan_at - yyfirst)) yyscan_at = yyscan->yycursor = yyfirst + yykept;
  yykept = YY_CAST(size_t, yyscan_at - yyfirst);
  if (yykept < sizeof yyscan->yyshort_text) yyscan->yyshort_text[yykept] = '\0';
  if (yykept < yyscan->yylong_text_size) yyscan->yylong_text[yykept] = '\0';
#if XY_LOCATIONS
  {
    const unsigned yyinner = yyscan_inner_bytes(yyfirst, yyscan_at);
    yyscan->yyline = YY_CAST(unsigned, yyscan->yytoken_line - 1);
    yyscan->yycolumn = YY_CAST(unsigned, yyscan->yytoken_column - 1);
    YYPASS(1);
    yyscan_relocate(yyscan, yyplace);
  }
#endif
  return yykept;
}

#ifndef yyless
#define yyless(yycount) (yyleng = yyscan_give_back(yyscan, YYSCAN_SIZE(yycount) YYLR_AT(&XY_SCAN_LOCATION)))
#endif
#ifdef __cplusplus
template <typename T> static size_t YYSCAN_SIZE(T yycount) { return static_cast<size_t>(yycount); }
#else
#define YYSCAN_SIZE(yycount) ((size_t)(yycount))
#endif

#if XY_PUSH
/* An action cannot wait for the next chunk, so this must not compile. */
#ifndef yyinput
#define yyinput() yyinput_is_not_for_push_parsers
#endif
#else
/* Adds the next byte to the token and returns it, or else -1, which is EOF. */
YYLR_MAYBE_UNUSED static int yyscan_read_on(yyscanner *yyscan YYLR_AT(YYLTYPE *yyplace)) {
  int yybyte;
  if (yyscan->yycursor == yyscan->yylimit && !yyscan->yyis_whole && !yyscan->yyfailure) {
    /* The buffer keeps what follows the cursor. */
    const ptrdiff_t yylength = yyscan->yycursor - yyscan->yytoken;
    yyscan->yycursor = yyscan->yytoken;
    yyscan_fill(yyscan);
    yyscan->yycursor += yylength;
  }
  if (yyscan->yycursor == yyscan->yylimit) return -1;
  yybyte = *yyscan->yycursor++;
#if XY_LOCATIONS
#if XY_SCAN_UTF8
  yyscan->yycolumn += (yybyte & 0xC0) != 0x80;
#else
  yyscan->yycolumn++;
#endif
  if (yybyte == '\n') yyscan->yyline++, yyscan->yycolumn = 0;
  yyscan_relocate(yyscan, yyplace);
#endif
  return yybyte;
}

#ifndef yyinput
#define yyinput() yyscan_read_on(yyscan YYLR_AT(&XY_SCAN_LOCATION))
#endif
#endif
