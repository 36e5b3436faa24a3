/* REJECT. The states of a match are found again only for a rule that may reject it. yylx_path has its own room,
   the length of the match in hand and that rule's rank among those of its length, and then a state for each byte. */

enum { YYLX_ROOM, YYLX_MATCHED, YYLX_RANK, YYLX_STATES };

/* Given a mode, finds the states of the match in hand. Given 0, goes on to the next best match and returns its rule. */
XY_LOCAL int XY_MEMBER yylx_next_match(int mode XY_MORE_OWN_FORMAL) {
  XY_GUTS
  const char *const match = YYLX_G(yytext_ptr) + YYLX_LEAD;
  const int ready = YYLX_LENGTH(match, YYLX_END);
  int *path = YYLX_G(yylx_path);
  int read;
  int rule;
  unsigned state = yyscan_start[mode ? mode - 1 : 0];
  if (!mode) {
    for (path[YYLX_RANK]++; path[YYLX_MATCHED] > 0; path[YYLX_MATCHED]--, path[YYLX_RANK] = 0) {
      rule = yylx_rules[yylx_rules_of[path[YYLX_STATES + path[YYLX_MATCHED] - 1]] + YYLX_SIZE(path[YYLX_RANK])];
      if (rule && path[YYLX_MATCHED] <= ready) return rule;
    }
    return 0;
  }
  for (read = 0;; read++) {
    if (!path || path[YYLX_ROOM] == read) {
      const int room = read < YYLX_MAX_TEXT / 2 - 64 ? 2 * read + 64 : YYLX_MAX_TEXT;
      YYLX_RESIZE(YYLX_G(yylx_path), int, YYLX_SIZE(room) + YYLX_STATES);
      path = YYLX_G(yylx_path);
      path[YYLX_ROOM] = room;
    }
    if (!read) path[YYLX_MATCHED] = path[YYLX_RANK] = 0;
    if (read >= ready) break;
    state = YYLX_NEXT(state, match + read == YYLX_G(yy_c_buf_p) ? YYLX_G(yy_hold_char) : match[read]);
    if (!state) break;
    path[YYLX_STATES + read] = YYLX_CAST(int, state);
    if (YYSCAN_RULE_OF(state)) path[YYLX_MATCHED] = read + 1;
  }
  return 0;
}

/* yylx_from is the mode in which the token started, until its states are found. */
#define YYLX_TRACE_MATCH() (yylx_from = yylx_from ? yylx_next_match(yylx_from XY_MORE_OWN) : 0)
