/* The search for a repair. Edits are tried in order of cost, and each candidate is judged by a trial
   parse of the tokens read ahead, which ends as soon as it joins the path of a better candidate. */

#define YYLR_MAX_AHEAD (YYLR_MAX_WAITING + YYLR_WINDOW)
#define YYLR_NEVER 0x7FFFFFFFL

YYLR_BEGIN_TYPES
/* One edit, after those of the candidate before it, and where it leaves the parser. */
typedef struct {
  int previous;
  yyedit_t edit;
  /* The tokens kept after the edit. */
  int kept;
  int position;
  long stack, cost;
  /* The cost of its cheapest successor that is still to be tried. */
  long due;
  /* The lowest is the most promising. */
  long rank;
#if XY_RESCANS
  yyscan_outline outline;
#endif
} yylr_candidate;

/* An insertion goes before the token at its place, and a swap is with the token after it. YYLR_JOIN + n puts one token
   for n, which are the pieces of its misspelling. */
enum { YYLR_INSERT, YYLR_DELETE, YYLR_REPLACE, YYLR_SWAP, YYLR_JOIN };

/* How many tokens a change takes. */
#define YYLR_TAKEN(change) \
  ((change) > YYLR_JOIN ? (change)-YYLR_JOIN : (change) == YYLR_SWAP ? 2 : (change) != YYLR_INSERT)

/* The token is the one that is inserted, or else the one at the place. */
typedef struct {
  int change, at, token, reach, penalty;
} yylr_guess;

typedef struct {
  /* A closer that indentation shows to be too many, and the opener of a missing one, or 0. */
  int stray, opener;
  /* How many tokens came before that closer. */
  size_t stray_serial;
  /* The lines of that closer and of the opener, or 0 if they go without saying. The opener's is -1 if none is known. */
  long stray_line, opener_line;
#if XY_LOCATIONS
  /* The token to change, or the one before a gap. */
  const YYLTYPE *place, *opener_place;
  int is_gap;
#endif
} yylr_advice;

typedef struct yylr_search {
  yylr_stacks stacks;
  long budget;
  /* The last `shifted` tokens, which `first` others came before, and then those ahead. */
  int seen[YYLR_HISTORY + YYLR_MAX_AHEAD], seen_count, shifted, *ahead, ahead_count;
  size_t first;
  const yylr_queue *queue;
#if XY_RESCANS
  /* Whether trials scan again. Then the text of each token that was seen, and the outline before them. */
  int rescans;
  yyscan_extent bytes[YYLR_HISTORY + YYLR_MAX_AHEAD + 1];
  yylr_text_seen text_seen;
  yyscan_outline outline;
#endif
  /* The insertable tokens, those first that the text ahead uses most. */
  int uses[YYNTOKENS], order[YYLR_INSERTABLE + 1];
  /* The error itself, then the promising candidates of each cost. Those of the present cost start
     at `level`, and there may be `width` of them. */
  int count, level, width;
  yylr_candidate candidates[YYLR_MAX_CANDIDATES];
  /* The best repair so far, and where its trial stopped, or 0. */
  yylr_candidate best;
  int reach;
  /* The highest cost still worth trying. */
  long ceiling;
  int edit_count;
  yyedit_t edits[YYLR_MAX_AHEAD + YYLR_MAX_CANDIDATES];
  /* Indices into `seen`: of the bad token, of a closer that indentation speaks against, and of the token that the
     first guess gets to, or else the repair. */
  int error_at, surplus_at, told;
  long earlier[YYLR_HISTORY + YYLR_MAX_AHEAD];
  /* The likeliest guesses, and the likeliest that leaves the shifted tokens alone. */
  yylr_guess guesses[YYLR_MAX_NAMED + 1], doable;
  int guess_count;
#if XY_TREE
  /* The snapshot from which `edits` start, or null if they start at the front of the queue. */
  const yylr_snapshot *snapshot;
#endif
  /* Whether there is a message, and whether it only says what is wrong. */
  int should_report, is_vague;
#if XY_SCANNER
  /* The name of a pattern that has begun at that token and never ended, or null. */
  const char *unfinished;
  int unfinished_at;
#endif
  yylr_advice advice;
} yylr_search;
YYLR_END_TYPES

#if XY_RESCANS
#define YYLR_RESCANS(s) (s)->rescans
#else
#define YYLR_RESCANS(s) 0
#endif
#define YYLR_IS_SPENT(s) ((s)->stacks.steps >= (s)->budget || (s)->stacks.is_exhausted)

#if XY_RESCANS
#define YYLR_TAKE_SEEN(s, outline, at) \
  yyscan_take_token((s)->stacks.owner->scanner, outline, (s)->seen[at], (s)->bytes[at])
#define YYLR_TAKE_NEW(s, outline, token) yyscan_take_token((s)->stacks.owner->scanner, outline, token, YYLR_NO_BYTES)

static yyscan_outline yylr_outline_at(const yylr_search *s, int at) {
  yyscan_outline outline = s->outline;
  int index;
  for (index = 0; index < at; index++) YYLR_TAKE_SEEN(s, &outline, index);
  return outline;
}

#endif
/* How far the tokens from `next` on parse from `stack`. It has taken those before `at`, and then `count` others. */
static int yylr_reach_after(yylr_search *s, long stack, int at, const int *added, int count, int next) {
#if XY_RESCANS
  if (s->rescans) {
    yyscan_outline outline = yylr_outline_at(s, at);
    for (; at < next; at++) yyscan_pass_token(&outline, s->seen[at], s->bytes[at]);
    while (count--) YYLR_TAKE_NEW(s, &outline, *added++);
    return yylr_rescan(&s->stacks, &s->text_seen, stack, &outline, next);
  }
#endif
  YY_USE(at);
  YY_USE(added);
  YY_USE(count);
  return yylr_reach(&s->stacks, stack, s->seen, s->seen_count, next);
}

static void yylr_order_tokens(yylr_search *s) {
  int index, placed = 0;
  for (index = 0; index < YYNTOKENS; index++) s->uses[index] = 0;
  for (index = 0; index < s->ahead_count; index++) s->uses[s->ahead[index]]++;
  for (index = 0; index != YYLR_INSERTABLE; index++) {
    int token = yylr_insertable[index], place = placed;
    if (!s->uses[token]) continue;
    for (placed++; place && s->uses[s->order[place - 1]] < s->uses[token]; place--)
      s->order[place] = s->order[place - 1];
    s->order[place] = token;
  }
  for (index = 0; index != YYLR_INSERTABLE; index++)
    if (!s->uses[yylr_insertable[index]]) s->order[placed++] = yylr_insertable[index];
}

/* Keeps a candidate for further edits, if it is among the most promising of its cost: those that
   leave the least unfinished. Plain deletion keeps the first place, as the last resort. */
static void yylr_offer(yylr_search *s, yylr_candidate fresh) {
  yylr_candidate *first = s->candidates + s->level;
  int place = s->count - s->level;
  if (fresh.rank != -YYLR_NEVER) fresh.rank = yylr_depth(&s->stacks, fresh.stack) - fresh.position;
  if (place < s->width) s->count++;
  else if (first[--place].rank <= fresh.rank) return;
  for (; place && first[place - 1].rank > fresh.rank; place--) first[place] = first[place - 1];
  first[place] = fresh;
}

static void yylr_keep_if_best(yylr_search *s, const yylr_candidate *fresh, int reach) {
  int is_complete = reach == s->ahead_count;
  if (s->reach && !is_complete && reach < s->reach + (s->best.cost == fresh->cost ? 1 : YYLR_CONFIRMATION)) return;
  s->best = *fresh;
  s->reach = reach;
  if (s->ceiling > fresh->cost + YYLR_SLACK) s->ceiling = fresh->cost + YYLR_SLACK;
  if (is_complete) s->ceiling = 0;
}

/* Whether `kept` tokens, up to `position`, confirm a repair. Near the end of what was read, fewer must do. */
static int yylr_is_confirmed(const yylr_search *s, int kept, int position) {
  const int after_error = s->ahead_count - s->candidates[0].position - 1;
  return kept >= YYLR_CONFIRMATION ||
         (position == s->ahead_count && (kept >= after_error || s->ahead[s->ahead_count - 1] == YYLR_END_TOKEN));
}

static void yylr_try_edit(yylr_search *s, int previous, yyedit_kind_t kind, int token, long cost) {
  yylr_stacks *stacks = &s->stacks;
  yylr_candidate fresh, trial;
  long stack = s->candidates[previous].stack;
  int position = s->candidates[previous].position + (kind == YYEDIT_DELETE), end = s->ahead_count;
  if (kind == YYEDIT_INSERT) stack = yylr_feed(stacks, stack, token);
#if XY_FALLBACKS
  if (kind == YYEDIT_INSERT && stack != YYLR_NO_STACK &&
      YYLR_IS_TAKEN_FOR_NAME(stacks, s->candidates[previous].stack, token, stack))
    return;
#endif
  if (stack == YYLR_NO_STACK || !yylr_visit(stacks, stack, position)) return;
  fresh.previous = previous;
  fresh.edit.yykind = kind;
  fresh.edit.yytoken = YY_CAST(yysymbol_kind_t, token);
  fresh.kept = 0;
  fresh.position = position;
  fresh.stack = stack;
  fresh.cost = cost;
  fresh.due = cost + 1;
  fresh.rank = kind == YYEDIT_DELETE ? s->candidates[previous].rank : 0;
#if XY_RESCANS
  fresh.outline = s->candidates[previous].outline;
  if (kind == YYEDIT_INSERT) YYLR_TAKE_NEW(s, &fresh.outline, token);
  else yyscan_pass_token(&fresh.outline, token, s->bytes[s->shifted + position - 1]);
#endif
  yylr_offer(s, fresh);

#if XY_RESCANS
  if (s->rescans) {
    const int reach = yylr_rescan(stacks, &s->text_seen, stack, &fresh.outline, s->shifted + position) - s->shifted;
    if (yylr_is_confirmed(s, reach - position, reach)) {
      yylr_keep_if_best(s, &fresh, reach);
      return;
    }
    /* Between two edits, the tokens stay as they were seen. */
    if (end >= position + YYLR_CONFIRMATION) end = position + YYLR_CONFIRMATION - 1;
  }
#endif
  for (trial = fresh; trial.position < end; trial.kept++) {
    stack = yylr_feed(stacks, trial.stack, s->ahead[trial.position]);
    if (stack == YYLR_NO_STACK) break;
    trial.stack = stack;
#if XY_RESCANS
    YYLR_TAKE_SEEN(s, &trial.outline, s->shifted + trial.position);
#endif
    if (!yylr_visit(stacks, stack, ++trial.position)) return;
  }

  if (!YYLR_RESCANS(s) && yylr_is_confirmed(s, trial.kept, trial.position)) {
    yylr_keep_if_best(s, &fresh, trial.position);
  } else if (trial.kept) {
    trial.rank = 0;
    yylr_offer(s, trial);
  }
}

/* Tries the edits that bring a candidate to `cost`. In one place, deletions come first. */
static void yylr_extend(yylr_search *s, int index, long cost) {
  yylr_candidate *from = &s->candidates[index];
  yyedit_kind_t last = from->kept ? YYEDIT_KEEP : from->edit.yykind;
  int next = from->position < s->ahead_count ? s->ahead[from->position] : YYLR_END_TOKEN;
  int edits = YYLR_INSERTABLE + (next != YYLR_END_TOKEN && last != YYEDIT_INSERT), edit;
  from->due = YYLR_NEVER;
  for (edit = 0; edit < edits; edit++) {
    int inserts = edit != YYLR_INSERTABLE, token = inserts ? s->order[edit] : next;
    long total = from->cost + YYLR_EDIT * yylr_cost[token] - (inserts && last == YYEDIT_DELETE);
    if (total > cost) {
      if (from->due > total) from->due = total;
    } else if (total == cost && cost <= s->ceiling && !YYLR_IS_SPENT(s)) {
      yylr_try_edit(s, index, inserts ? YYEDIT_INSERT : YYEDIT_DELETE, token, cost);
    }
  }
}

/* Lists the edits of the best candidate, from the first token ahead on. */
static void yylr_list_edits(yylr_search *s) {
  const yylr_candidate *at;
  yyedit_t *edit;
  s->edit_count = s->candidates[0].kept;
  for (at = &s->best; at != s->candidates; at = &s->candidates[at->previous]) s->edit_count += 1 + at->kept;
  edit = s->edits + s->edit_count;
  for (at = &s->best;; at = &s->candidates[at->previous]) {
    int kept;
    for (kept = 1; kept <= at->kept; kept++) {
      (--edit)->yykind = YYEDIT_KEEP;
      edit->yytoken = YY_CAST(yysymbol_kind_t, s->ahead[at->position - kept]);
    }
    if (at == s->candidates) return;
    *--edit = at->edit;
  }
}

/* Makes the error the first candidate. It comes after the first token only if a fork has read on. */
static int yylr_find_error(yylr_search *s, int yyscanned) {
  yylr_stacks *stacks = &s->stacks;
  yylr_candidate *error_at = s->candidates;
  enum yylr_stop stop = yylr_run(stacks, stacks->height - 1, s->ahead, s->ahead_count, 0);
  int index;
  if (stop != YYLR_FAILS && (stop != YYLR_SPLITS || yyscanned > s->ahead_count)) return 0;
  /* Past a split, it is the last token that the recogniser read. */
  error_at->kept = error_at->position = stop == YYLR_SPLITS ? yyscanned - 1 : stacks->shifted;
  error_at->stack = stacks->height - 1;
  for (index = 0; index < error_at->kept; index++) {
    error_at->stack = yylr_feed(stacks, error_at->stack, s->ahead[index]);
    if (error_at->stack == YYLR_NO_STACK) return 0;
  }
  /* A trial tests no predicate, and cannot mend what one refuses. */
  if (stop == YYLR_SPLITS && yylr_feed(stacks, error_at->stack, s->ahead[index]) != YYLR_NO_STACK) return 0;
  yylr_visit(stacks, error_at->stack, error_at->position);
  error_at->edit.yykind = YYEDIT_KEEP;
#if XY_RESCANS
  error_at->outline = yylr_outline_at(s, s->shifted + error_at->position);
#endif
  error_at->cost = 0;
  error_at->due = 1;
  error_at->rank = -YYLR_NEVER;
  s->count = 1;
  return 1;
}

/* Fills `edits`, given `stacks`, `budget` and `ahead`. Returns whether there is a repair. */
static int yylr_run_search(yylr_search *s, int yyscanned) {
  if (!yylr_find_error(s, yyscanned)) return 0;
  yylr_order_tokens(s);
  s->reach = 0;
  s->ceiling = YYLR_NEVER - 1;
  for (;;) {
    long cost = YYLR_NEVER, width;
    int index;
    for (index = 0; index < s->count; index++)
      if (cost > s->candidates[index].due) cost = s->candidates[index].due;
    if (cost > s->ceiling || YYLR_IS_SPENT(s) || s->count + YYLR_MAX_WIDTH > YYLR_MAX_CANDIDATES) break;
    width = (s->budget - s->stacks.steps) / (YYLR_LEVELS_AHEAD * (YYLR_INSERTABLE + 1L));
    s->width = width < 1 ? 1 : width > YYLR_MAX_WIDTH ? YYLR_MAX_WIDTH : YY_CAST(int, width);
    s->level = s->count;
    for (index = 0; index < s->level; index++)
      if (s->candidates[index].due == cost) yylr_extend(s, index, cost);
  }
  if (s->reach) yylr_list_edits(s);
  return s->reach != 0;
}
