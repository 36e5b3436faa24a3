/* Matches one token from the tables. This is the whole scanner; the fast path in yylex does its most
   common cases. States and rules count from 1. */

XY_TABLES

#if XY_ANCHORS
#define YYLX_MODE (YYLX_G(yy_start) + (YY_AT_BOL() != 0))
#else
#define YYLX_MODE YYLX_G(yy_start)
#endif
/* The rule that a state matches, or 0; and whether it has no edge. */
#define YYLX_RULE_OF(yystate) (yylx_accept[yystate] >> 1)
#define YYLX_IS_FINAL(yystate) (yylx_accept[yystate] & 1)

static size_t yylx_next(size_t yystate, char yybyte) {
  const size_t yyclass = yylx_class[YYLX_CAST(unsigned char, yybyte)];
#if XY_PACKED
  size_t yyslot = yylx_base[yystate] + yyclass;
  if (yylx_key[yyslot] == yyclass) return yylx_value[yyslot];
  yyslot = yylx_parent[yystate] + yyclass;
  if (yylx_key[yyslot] == yyclass) return yylx_value[yyslot];
  return yylx_default[yystate];
#else
  return yylx_edge[yystate * XY_CLASS_COUNT + yyclass];
#endif
}

/* Moves yy_c_buf_p from the start of a match to its end. Returns its rule, or 0 at the end of the input. */
XY_LOCAL int XY_MEMBER yylx_match(XY_OWN_FORMAL) {
  XY_GUTS
  size_t yystate = 0;
  int yymode = 0;
  int yyread = 0;
  int yyrule = 0;
  int yymatched = 0;
  int yyfound;
  do {
    const char *const yyfrom = YYLX_G(yy_c_buf_p);
    const int yyready = YYLX_LENGTH(yyfrom, YYLX_END);
    /* YY_INPUT may have changed it. */
    if (yymode != YYLX_MODE) {
      yystate = yylx_start[yymode = YYLX_MODE];
      yyread = 0;
    }
    while (yyread < yyready && (yystate = yylx_next(yystate, yyfrom[yyread++])) != 0)
      if (YYLX_RULE_OF(yystate)) {
        yyrule = YYLX_RULE_OF(yystate);
        yymatched = yyread;
      }
#if XY_BATCH
    if (!yystate) break;
#else
    /* A person may be waiting, so a token that cannot grow asks for no more. After a NUL, flex's scanners
       ask all the same. */
    if (!yystate || (yyread && YYLX_IS_FINAL(yystate) && yyfrom[yyread - 1])) break;
#endif
#if XY_DEBUG
    if (yy_flex_debug) fputs("--(end of buffer or a NUL)\n", stderr);
#endif
    yyfound = yylx_refill(XY_OWN);
  } while (yyfound == EOB_ACT_CONTINUE_SCAN || (yyfound == EOB_ACT_LAST_MATCH && yymode != YYLX_MODE));
  YYLX_G(yy_c_buf_p) += yymatched;
  return yyrule;
}
#if XY_HEADS

/* The length of the longest start of a match that the head of its rule matches. */
static int yylx_head(int yymode, const char *yymatch, int yymatched) {
  size_t yystate = yylx_start[yymode];
  int yyread = 0;
  int yyhead = 0;
  while (yyread < yymatched && (yystate = yylx_next(yystate, yymatch[yyread++])) != 0)
    if (YYLX_RULE_OF(yystate)) yyhead = yyread;
  return yyhead;
}
#endif
