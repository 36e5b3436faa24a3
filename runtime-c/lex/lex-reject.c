/* REJECT. The states of a match are found again only for a rule that may reject it. yylx_path has its own room,
   the length of the match in hand and that rule's rank among those of its length, and then a state for each byte. */

enum { YYLX_ROOM, YYLX_MATCHED, YYLX_RANK, YYLX_STATES };

/* Given a mode, finds the states of the match in hand. Given 0, goes on to the next best match and returns its rule. */
XY_LOCAL int XY_MEMBER yylx_next_match(int yymode XY_MORE_OWN_FORMAL) {
  XY_GUTS
  const char *const yymatch = YYLX_G(yytext_ptr) + YYLX_LEAD;
  const int yyready = YYLX_LENGTH(yymatch, YYLX_END);
  int *yypath = YYLX_G(yylx_path);
  int yyread;
  int yyrule;
  size_t yystate = yylx_start[yymode];
  if (!yymode) {
    for (yypath[YYLX_RANK]++; yypath[YYLX_MATCHED] > 0; yypath[YYLX_MATCHED]--, yypath[YYLX_RANK] = 0) {
      yyrule = yylx_rules[yylx_rules_of[yypath[YYLX_STATES + yypath[YYLX_MATCHED] - 1]] + YYLX_SIZE(yypath[YYLX_RANK])];
      if (yyrule && yypath[YYLX_MATCHED] <= yyready) return yyrule;
    }
    return 0;
  }
  for (yyread = 0;; yyread++) {
    if (!yypath || yypath[YYLX_ROOM] == yyread) {
      const int yyroom = yyread < YYLX_MAX_TEXT / 2 - 64 ? 2 * yyread + 64 : YYLX_MAX_TEXT;
      YYLX_RESIZE(YYLX_G(yylx_path), int, YYLX_SIZE(yyroom) + YYLX_STATES);
      yypath = YYLX_G(yylx_path);
      yypath[YYLX_ROOM] = yyroom;
    }
    if (!yyread) yypath[YYLX_MATCHED] = yypath[YYLX_RANK] = 0;
    if (yyread >= yyready) break;
    yystate = yylx_next(yystate, yymatch + yyread == YYLX_G(yy_c_buf_p) ? YYLX_G(yy_hold_char) : yymatch[yyread]);
    if (!yystate) break;
    yypath[YYLX_STATES + yyread] = YYLX_CAST(int, yystate);
    if (YYLX_RULE_OF(yystate)) yypath[YYLX_MATCHED] = yyread + 1;
  }
  return 0;
}

/* yylx_from is the mode in which the token started, until its states are found. */
#define YYLX_TRACE_MATCH() (yylx_from = yylx_from ? yylx_next_match(yylx_from XY_MORE_OWN) : 0)
