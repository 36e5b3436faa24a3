/* Lookahead correction (Denny and Malloy 2010): before any reduction on a token, a trial on the
   states alone finds out whether the token will be shifted. The trial leaves the stack as it is,
   and keeps what it pushes in `ps->trial`. */

enum { YYLR_FITS, YYLR_MISFITS, YYLR_NO_MEMORY, YYLR_UNKNOWN };

/* Past this many forks the verdict is unknown. The parser then goes on, and the forks decide. */
#define YYLR_MAX_TRIED_FORKS 64

/* Makes room for `needed` states, of which `used` are there. */
static int yylr_grow_trial(yylr_parser *ps, size_t used, size_t needed) {
  size_t size = 2 * needed;
  yylr_state *trial;
  if (needed <= ps->trial_size) return 1;
  if (needed > YY_CAST(size_t, YYMAXDEPTH)) return 0;
  if (size > YY_CAST(size_t, YYMAXDEPTH)) size = YY_CAST(size_t, YYMAXDEPTH);
  trial = YY_CAST(yylr_state *, YYMALLOC(size * sizeof *trial));
  if (!trial) return 0;
  while (used--) trial[used] = ps->trial[used];
  if (ps->trial != ps->first_trial) YYFREE(ps->trial);
  ps->trial = trial;
  ps->trial_size = size;
  return 1;
}

/* Tries `action` on the stack that ends at `top` and goes on from `trial`[`from`] to before `to`. */
static int yylr_try(yylr_parser *ps, const yy_state_t *top, size_t from, size_t to, unsigned action, int token,
                    int *forks) {
  while (action >= YYLR_REDUCE && action < YYLR_FAIL) {
    unsigned rule = action - YYLR_REDUCE;
    unsigned state;
    size_t length = yylr_rule_length[rule];
    size_t own = to - from < length ? to - from : length;
    if (!yylr_rule_lhs[rule]) return YYLR_FITS;
    to -= own;
    top -= length - own;
    state = yylr_goto(to > from ? ps->trial[to - 1] : YYLR_STATE_AT(top), yylr_rule_lhs[rule]);
    YYDPRINTF((YYLR_STREAM, " R%d G%d", YY_CAST(int, rule), YYLR_STATE_NUMBER(state)));
    if (!yylr_grow_trial(ps, to, to + 1)) return YYLR_NO_MEMORY;
    ps->trial[to++] = YY_CAST(yylr_state, state);
    action = yylr_any_action(state, token);
  }
#if XY_FORKS
  /* Later tokens pick among a fork's choices, so the token fits if it fits any. A choice that
     never ends may be one that they never pick, so it only leaves the verdict unknown. */
  if (action > YYLR_FAIL) {
    unsigned fork = YYLR_FORK(action);
    unsigned choice;
    unsigned choices = YYLR_CHOICES(fork);
    size_t held = to - from;
    size_t index;
    int verdict = YYLR_MISFITS;
    if (++*forks > YYLR_MAX_TRIED_FORKS) return YYLR_UNKNOWN;
    for (choice = 0; choice < choices; choice++) {
      int own;
      if (!yylr_grow_trial(ps, to, to + held)) return YYLR_UNKNOWN;
      for (index = 0; index < held; index++) ps->trial[to + index] = ps->trial[from + index];
      own = yylr_try(ps, top, to, to + held, YYLR_CHOICE(fork, choice), token, forks);
      if (own == YYLR_FITS) return YYLR_FITS;
      if (own != YYLR_MISFITS) verdict = YYLR_UNKNOWN;
    }
    return verdict;
  }
#else
  YY_USE(forks);
#endif
  if (action == YYLR_FAIL) {
    YYDPRINTF((YYLR_STREAM, " Err"));
    return YYLR_MISFITS;
  }
  YYDPRINTF((YYLR_STREAM, " S%d", YYLR_STATE_NUMBER(action)));
  return YYLR_FITS;
}

static int yylr_lac(yylr_parser *ps, const yy_state_t *top, int token) {
  int verdict = YYLR_MISFITS;
  int forks = 0;
  YYDPRINTF((YYLR_STREAM, "LAC: checking lookahead %s:", YYLR_NAME(token)));
  if (token == YYLR_UNDEFINED_TOKEN) YYDPRINTF((YYLR_STREAM, " Always Err"));
  else verdict = yylr_try(ps, top, 0, 0, yylr_any_action(YYLR_STATE_AT(top), token), token, &forks);
  YYDPRINTF((YYLR_STREAM, "\n"));
  return verdict;
}

#define YYLR_LAC_ON_DECISION() \
  do { \
    int verdict; \
    if (action < YYLR_REDUCE || lac_char == valid_char) break; \
    lac_char = valid_char; \
    YYDPRINTF((YYLR_STREAM, "LAC: initial context established for %s\n", YYLR_NAME(lookahead))); \
    verdict = yylr_lac(ps, top, lookahead); \
    if (verdict == YYLR_NO_MEMORY) goto exhausted; \
    if (action == YYLR_FAIL) goto stuck; \
    if (verdict != YYLR_MISFITS) break; \
    if (!YYLR_MAY_REPAIR) goto yyerrlab; \
    /* Repair's own test ends at a split, and LAC has seen past it. */ \
    lac_char = YYLR_EMPTY; \
    action = YYLR_FAIL; \
    goto stuck; \
  } while (0)
#define YYLR_LAC_ON_CHOICE() (lac_char = valid_char)
#define YYLR_LAC_ON_FORGET() (lac_char = YYLR_EMPTY)
#define YYLR_TRACE_LAC(is_dropped, why) \
  if (is_dropped) YYDPRINTF((YYLR_STREAM, "LAC: initial context discarded due to " why "\n"))
#define YYLR_LAC_ON_SHIFT() YYLR_TRACE_LAC(lac_char == yychar, "shift")
#define YYLR_LAC_ON_RECOVERY() YYLR_TRACE_LAC(lac_char != YYLR_EMPTY, "error recovery")
