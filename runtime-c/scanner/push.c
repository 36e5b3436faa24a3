/* Feeds a push parser from chunks of text. A token may span any number of them. */

/* A parse may have ended inside an included file. */
#if XY_SOURCES
#define YYSCAN_OUTERMOST (yyscan->includes ? yyscan->outermost : yyscan)
#else
#define YYSCAN_OUTERMOST yyscan
#endif

int yypush_text(yypstate *ps, const char *bytes, size_t length XY_MORE_FORMALS) {
  int result = YYPUSH_MORE;
#if XY_PURE
#include "driver/token-variables.c"
#else
  yyscanner *const yyscan = &yyscan_instance;
#endif
  if (YYSCAN_OUTERMOST->source != YYFROM_CHUNKS) yyscan_restart(yyscan, YYFROM_CHUNKS, "", 0);
  if (!length) {
    YYSCAN_OUTERMOST->is_whole = 1;
  } else if (yyscan_reserve(YYSCAN_OUTERMOST, length)) {
    yyscanner *const chunks = YYSCAN_OUTERMOST;
    memcpy(chunks->buffer + (chunks->limit - chunks->base), bytes, length);
    chunks->limit += length;
  }
  YYSCAN_CONTEXT_ON_PARSER(ps);
  while (result == YYPUSH_MORE) {
    int code = YYSCAN_NEXT(XY_LEX_ARGUMENTS);
    if (code == YYSCAN_WAITING) return YYPUSH_MORE;
#if XY_PURE
    result = yypush_parse(ps, code, &yylval YYLR_AT(&yylloc) XY_MORE_ARGUMENTS);
#else
    yychar = code;
    result = yypush_parse(ps XY_MORE_ARGUMENTS);
#endif
  }
  /* After YYACCEPT, the text that is left begins the next parse. */
#if XY_KEEPS_TEXT
  /* Locations still lead to the text, and the tree can be taken, until the next chunk starts afresh. */
  if (result != 0 || yyscan->is_finished) YYSCAN_OUTERMOST->source = YYFROM_MEMORY;
#else
  if (result != 0 || yyscan->is_finished) yyscan_clear(yyscan);
#endif
  return result;
}
