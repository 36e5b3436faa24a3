/* Lookahead correction (Denny and Malloy 2010): before any reduction on a token, a trial on the
   states alone finds out whether the token will be shifted. The trial leaves the stack as it is,
   and keeps what it pushes in yyps->yytrial. */

enum { YYLR_FITS, YYLR_MISFITS, YYLR_NO_MEMORY, YYLR_UNKNOWN };

/* Past this many forks the verdict is unknown. The parser then goes on, and the forks decide. */
#define YYLR_MAX_TRIED_FORKS 64

/* Makes room for yyneeded states, of which yyused are there. */
static int yylr_grow_trial(yylr_parser *yyps, size_t yyused, size_t yyneeded) {
  size_t yysize = 2 * yyneeded;
  yylr_state *yytrial;
  if (yyneeded <= yyps->yytrial_size) return 1;
  if (yyneeded > YY_CAST(size_t, YYMAXDEPTH)) return 0;
  if (yysize > YY_CAST(size_t, YYMAXDEPTH)) yysize = YY_CAST(size_t, YYMAXDEPTH);
  yytrial = YY_CAST(yylr_state *, YYMALLOC(yysize * sizeof *yytrial));
  if (!yytrial) return 0;
  while (yyused--) yytrial[yyused] = yyps->yytrial[yyused];
  if (yyps->yytrial != yyps->yyfirst_trial) YYFREE(yyps->yytrial);
  yyps->yytrial = yytrial;
  yyps->yytrial_size = yysize;
  return 1;
}

/* Tries yyaction on the stack that ends at yytop and goes on from yytrial[yyfrom] to before yyto. */
static int yylr_try(yylr_parser *yyps, const yy_state_t *yytop, size_t yyfrom, size_t yyto, unsigned yyaction,
                    int yytoken, int *yyforks) {
  while (yyaction >= YYLR_REDUCE && yyaction < YYLR_FAIL) {
    unsigned yyrule = yyaction - YYLR_REDUCE;
    unsigned yystate;
    size_t yylength = yylr_rule_length[yyrule];
    size_t yyown = yyto - yyfrom < yylength ? yyto - yyfrom : yylength;
    if (!yylr_rule_lhs[yyrule]) return YYLR_FITS;
    yyto -= yyown;
    yytop -= yylength - yyown;
    yystate = yylr_goto(yyto > yyfrom ? yyps->yytrial[yyto - 1] : YYLR_STATE_AT(yytop), yylr_rule_lhs[yyrule]);
    YYDPRINTF((YYLR_STREAM, " R%d G%d", YY_CAST(int, yyrule), YYLR_STATE_NUMBER(yystate)));
    if (!yylr_grow_trial(yyps, yyto, yyto + 1)) return YYLR_NO_MEMORY;
    yyps->yytrial[yyto++] = YY_CAST(yylr_state, yystate);
    yyaction = yylr_any_action(yystate, yytoken);
  }
#if XY_FORKS
  /* Later tokens pick among a fork's choices, so the token fits if it fits any. A choice that
     never ends may be one that they never pick, so it only leaves the verdict unknown. */
  if (yyaction > YYLR_FAIL) {
    unsigned yyfork = YYLR_FORK(yyaction);
    unsigned yychoice;
    unsigned yychoices = YYLR_CHOICES(yyfork);
    size_t yyheld = yyto - yyfrom;
    size_t yyindex;
    int yyverdict = YYLR_MISFITS;
    if (++*yyforks > YYLR_MAX_TRIED_FORKS) return YYLR_UNKNOWN;
    for (yychoice = 0; yychoice < yychoices; yychoice++) {
      int yyown;
      if (!yylr_grow_trial(yyps, yyto, yyto + yyheld)) return YYLR_UNKNOWN;
      for (yyindex = 0; yyindex < yyheld; yyindex++) yyps->yytrial[yyto + yyindex] = yyps->yytrial[yyfrom + yyindex];
      yyown = yylr_try(yyps, yytop, yyto, yyto + yyheld, YYLR_CHOICE(yyfork, yychoice), yytoken, yyforks);
      if (yyown == YYLR_FITS) return YYLR_FITS;
      if (yyown != YYLR_MISFITS) yyverdict = YYLR_UNKNOWN;
    }
    return yyverdict;
  }
#else
  YY_USE(yyforks);
#endif
  if (yyaction == YYLR_FAIL) {
    YYDPRINTF((YYLR_STREAM, " Err"));
    return YYLR_MISFITS;
  }
  YYDPRINTF((YYLR_STREAM, " S%d", YYLR_STATE_NUMBER(yyaction)));
  return YYLR_FITS;
}

static int yylr_lac(yylr_parser *yyps, const yy_state_t *yytop, int yytoken) {
  int yyverdict = YYLR_MISFITS;
  int yyforks = 0;
  YYDPRINTF((YYLR_STREAM, "LAC: checking lookahead %s:", YYLR_NAME(yytoken)));
  if (yytoken == YYLR_UNDEFINED_TOKEN)
    YYDPRINTF((YYLR_STREAM, " Always Err"));
  else
    yyverdict = yylr_try(yyps, yytop, 0, 0, yylr_any_action(YYLR_STATE_AT(yytop), yytoken), yytoken, &yyforks);
  YYDPRINTF((YYLR_STREAM, "\n"));
  return yyverdict;
}
