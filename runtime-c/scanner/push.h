/* Scans a chunk of the input and pushes its tokens. A length of 0 ends the input. */
int yypush_text(yypstate *yyps, const char *yybytes, size_t yylength XY_MORE_FORMALS);
