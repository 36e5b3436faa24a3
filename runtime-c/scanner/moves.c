/* An action may end its token earlier or later than the pattern did. */

#if XY_LOCATIONS
static void yyscan_relocate(yyscanner *yyscan, YYLTYPE *place) {
  YYSCAN_LINES_ON_MOVE();
  YYSCAN_LINES_ON_RETURN(yyscan, *place);
  YYLLOC_TOKEN((*place), yyscan->token_line, yyscan->token_column, YYSCAN_LINE, YYSCAN_COLUMN);
  YYSCAN_SOURCES_ON_LOCATE((*place), yyscan->token, yyscan->cursor);
  YYSCAN_LINES_ON_ACTION(*place);
}

#endif
/* Keeps the first `kept` bytes of the token, and returns their number. */
YYLR_MAYBE_UNUSED static size_t yyscan_give_back(yyscanner *yyscan, size_t kept YYLR_AT(YYLTYPE *place)) {
  const unsigned char *const first = yyscan->token, *yyscan_at = yyscan->cursor;
  if (kept < YY_CAST(size_t, yyscan_at - first)) yyscan_at = yyscan->cursor = first + kept;
  kept = YY_CAST(size_t, yyscan_at - first);
  if (kept < sizeof yyscan->short_text) yyscan->short_text[kept] = '\0';
  if (kept < yyscan->long_text_size) yyscan->long_text[kept] = '\0';
#if XY_LOCATIONS
  {
#if !XY_TREE
    const unsigned inner = yyscan_inner_bytes(first, yyscan_at);
#endif
    yyscan->line = YY_CAST(unsigned, yyscan->token_line - 1);
    yyscan->column = YY_CAST(unsigned, yyscan->token_column - 1);
    YYSCAN_PASS(1);
    yyscan_relocate(yyscan, place);
  }
#endif
  return kept;
}

#ifndef yyless
#define yyless(count) (yyleng = yyscan_give_back(yyscan, YYSCAN_SIZE(count) YYLR_AT(&XY_SCAN_LOCATION)))
#endif
#ifdef __cplusplus
template <typename T>
static size_t YYSCAN_SIZE(T count) {
  return static_cast<size_t>(count);
}
#else
#define YYSCAN_SIZE(count) ((size_t)(count))
#endif

#if XY_PUSH
/* An action cannot wait for the next chunk, so this must not compile. */
#ifndef yyinput
#define yyinput() input_is_not_for_push_parsers
#endif
#else
/* Adds the next byte to the token and returns it, or else -1, which is EOF. */
YYLR_MAYBE_UNUSED static int yyscan_read_on(yyscanner *yyscan YYLR_AT(YYLTYPE *place)) {
  int byte;
  if (yyscan->cursor == yyscan->limit && !yyscan->is_whole && !yyscan->failure) {
    /* The buffer keeps what follows the cursor. */
    const ptrdiff_t length = yyscan->cursor - yyscan->token;
    yyscan->cursor = yyscan->token;
    yyscan_fill(yyscan);
    yyscan->cursor += length;
  }
  if (yyscan->cursor == yyscan->limit) return -1;
  byte = *yyscan->cursor++;
#if XY_LOCATIONS
#if XY_SCAN_UTF8
  yyscan->column += (byte & 0xC0) != 0x80;
#else
  yyscan->column++;
#endif
  if (byte == '\n') yyscan->line++, yyscan->column = 0;
  yyscan_relocate(yyscan, place);
#endif
  return byte;
}

#ifndef yyinput
#define yyinput() yyscan_read_on(yyscan YYLR_AT(&XY_SCAN_LOCATION))
#endif
#endif
