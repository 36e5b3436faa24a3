/* Feeds a push parser from chunks of text. A token may span any number of them. */

int yypush_text(yypstate *yyps, const char *yybytes, size_t yylength XY_MORE_FORMALS) {
  int yyresult = YYPUSH_MORE;
#if XY_PURE
#include "token-variables.c"
#else
  yyscanner *const yyscan = &yyscan_instance;
#endif
  if (yyscan->yysource != YYFROM_CHUNKS) yyscan_restart(yyscan, YYFROM_CHUNKS, "", 0);
  if (!yylength) {
    yyscan->yyis_whole = 1;
  } else if (yyscan_reserve(yyscan, yylength)) {
    memcpy(yyscan->yybuffer + (yyscan->yylimit - yyscan->yybase), yybytes, yylength);
    yyscan->yylimit += yylength;
  }
  while (yyresult == YYPUSH_MORE) {
    int yycode = YYSCAN_NEXT(XY_LEX_ARGUMENTS);
    if (yycode == YYSCAN_WAITING) return YYPUSH_MORE;
#if XY_PURE
    yyresult = yypush_parse(yyps, yycode, &yylval YYLR_AT(&yylloc) XY_MORE_ARGUMENTS);
#else
    yychar = yycode;
    yyresult = yypush_parse(yyps XY_MORE_ARGUMENTS);
#endif
  }
  /* After YYACCEPT, the text that is left begins the next parse. */
#if XY_KEEPS_TEXT
  /* Locations still lead to the text, and the tree can be taken, until the next chunk starts afresh. */
  if (yyresult != 0 || yyscan->yyis_finished) yyscan->yysource = YYFROM_MEMORY;
#else
  if (yyresult != 0 || yyscan->yyis_finished) yyscan_clear(yyscan);
#endif
  return yyresult;
}
