/* Matches one token from the tables. This is the whole scanner; the fast path in yylex does its most
   common cases. */

XY_AUTOMATON

#if XY_ANCHORS
#define YYLX_MODE (YYLX_G(yy_start) + (YY_AT_BOL() != 0))
#else
#define YYLX_MODE YYLX_G(yy_start)
#endif
#define YYSCAN_MODE (YYLX_MODE - 1)
#define YYSCAN_RULE yy_act
#define YYLX_NEXT(state, byte) yyscan_next(state, YY_SC_TO_UI(byte))

/* Moves yy_c_buf_p from the start of a match to its end. Returns its rule, or 0 at the end of the input. */
XY_LOCAL int XY_MEMBER yylx_match(XY_OWN_FORMAL) {
  XY_GUTS
  unsigned state = 0;
  int mode = 0;
  int read = 0;
  int rule = 0;
  int matched = 0;
  int found;
#if XY_READS_BYTES
#include "lex/bytes.cc"
#endif
  do {
    const char *const from = YYLX_G(yy_c_buf_p);
    const int ready = YYLX_LENGTH(from, YYLX_END);
    /* YY_INPUT may have changed it. */
    if (mode != YYLX_MODE) {
      state = yyscan_start[(mode = YYLX_MODE) - 1];
      read = 0;
    }
    while (read < ready && (state = YYLX_NEXT(state, from[read++])) != 0)
      if (YYSCAN_RULE_OF(state)) {
        rule = YYSCAN_RULE_OF(state);
        matched = read;
      }
#if XY_BATCH
    if (!state) break;
#else
    /* A person may be waiting, so a token that cannot grow asks for no more. After a NUL, flex's scanners
       ask all the same. */
    if (!state || (read && YYSCAN_IS_FINAL(state) && from[read - 1])) break;
#endif
#if XY_DEBUG
    if (yy_flex_debug) fputs("--(end of buffer or a NUL)\n", stderr);
#endif
    found = yylx_refill(XY_OWN);
  } while (found == EOB_ACT_CONTINUE_SCAN || (found == EOB_ACT_LAST_MATCH && mode != YYLX_MODE));
  YYLX_G(yy_c_buf_p) += matched;
  return rule;
}
#if XY_HEADS

/* The length of the longest start of a match that the head of its rule matches. */
static int yylx_head(int mode, const char *match, int matched) {
  unsigned state = yyscan_start[mode];
  int read = 0;
  int head = 0;
  while (read < matched && (state = YYLX_NEXT(state, match[read++])) != 0)
    if (YYSCAN_RULE_OF(state)) head = read;
  return head;
}
#endif
