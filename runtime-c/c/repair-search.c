/* The search for a repair. Edits are tried in order of cost, and each candidate is judged by a trial
   parse of the tokens read ahead, which ends as soon as it joins the path of a better candidate. */

#define YYLR_MAX_AHEAD (YYLR_MAX_WAITING + YYLR_WINDOW)
#define YYLR_NEVER 0x7FFFFFFFL

YYLR_BEGIN_TYPES
/* One edit, after those of the candidate before it, and where it leaves the parser. */
typedef struct {
  int yyprevious;
  yyedit_t yyedit;
  /* The tokens kept after the edit. */
  int yykept;
  int yyposition;
  long yystack, yycost;
  /* The cost of its cheapest successor that is still to be tried. */
  long yydue;
  /* The lowest is the most promising. */
  long yyrank;
} yylr_candidate;

/* An insertion goes before the token at its place, and a swap is with the token after it. */
enum { YYLR_INSERT, YYLR_DELETE, YYLR_REPLACE, YYLR_SWAP };

/* The token is the one that is inserted, or else the one at the place. */
typedef struct {
  int yychange, yyat, yytoken, yyreach, yydoubt;
} yylr_guess;

typedef struct {
  /* A closer that indentation shows to be too many, and the opener of a missing one, or 0. */
  int yystray, yyopener;
  /* How many tokens came before that closer. */
  size_t yystray_serial;
  /* The lines of that closer and of the opener, or 0 if they go without saying. */
  long yystray_line, yyopener_line;
#if XY_LOCATIONS
  /* The token to change, or the one before a gap. */
  const YYLTYPE *yyplace, *yyopener_place;
  int yyis_gap;
#endif
} yylr_advice;

typedef struct yylr_search {
  yylr_stacks yystacks;
  long yybudget;
  /* The last yyshifted tokens, which yyfirst others came before, and then those ahead. */
  int yyseen[YYLR_HISTORY + YYLR_MAX_AHEAD], yyseen_count, yyshifted, *yyahead, yyahead_count;
  size_t yyfirst;
  const yylr_queue *yyqueue;
  /* The insertable tokens, those first that the text ahead uses most. */
  int yyuses[YYNTOKENS], yyorder[YYLR_INSERTABLE + 1];
  /* The error itself, then the promising candidates of each cost. Those of the present cost start
     at yylevel, and there may be yywidth of them. */
  int yycount, yylevel, yywidth;
  yylr_candidate yycandidates[YYLR_MAX_CANDIDATES];
  /* The best repair so far, and where its trial stopped, or 0. */
  yylr_candidate yybest;
  int yyreach;
  /* The highest cost still worth trying. */
  long yyceiling;
  int yyedit_count;
  yyedit_t yyedits[YYLR_MAX_AHEAD + YYLR_MAX_CANDIDATES];
  /* Indices into yyseen: of the bad token, of a closer that indentation speaks against, and of the token that the
     first guess gets to, or else the repair. */
  int yyerror_at, yysurplus_at, yytold;
  long yyearlier[YYLR_HISTORY + YYLR_MAX_AHEAD];
  /* The likeliest guesses, and the likeliest that leaves the shifted tokens alone. */
  yylr_guess yyguesses[YYLR_MAX_NAMED + 1], yydoable;
  int yyguess_count;
#if XY_TREE
  /* The snapshot from which yyedits start, or null if they start at the front of the queue. */
  const yylr_snapshot *yysnapshot;
#endif
  /* Whether there is a message, and whether it only says what is wrong. */
  int yyis_news, yyis_vague;
  yylr_advice yyadvice;
} yylr_search;
YYLR_END_TYPES

#define YYLR_IS_SPENT(yys) ((yys)->yystacks.yysteps >= (yys)->yybudget || (yys)->yystacks.yyis_exhausted)

static void yylr_order_tokens(yylr_search *yys) {
  int yyindex, yyplaced = 0;
  for (yyindex = 0; yyindex < YYNTOKENS; yyindex++) yys->yyuses[yyindex] = 0;
  for (yyindex = 0; yyindex < yys->yyahead_count; yyindex++) yys->yyuses[yys->yyahead[yyindex]]++;
  for (yyindex = 0; yyindex != YYLR_INSERTABLE; yyindex++) {
    int yytoken = yylr_insertable[yyindex], yyplace = yyplaced;
    if (!yys->yyuses[yytoken]) continue;
    for (yyplaced++; yyplace && yys->yyuses[yys->yyorder[yyplace - 1]] < yys->yyuses[yytoken]; yyplace--)
      yys->yyorder[yyplace] = yys->yyorder[yyplace - 1];
    yys->yyorder[yyplace] = yytoken;
  }
  for (yyindex = 0; yyindex != YYLR_INSERTABLE; yyindex++)
    if (!yys->yyuses[yylr_insertable[yyindex]]) yys->yyorder[yyplaced++] = yylr_insertable[yyindex];
}

/* Keeps a candidate for further edits, if it is among the most promising of its cost: those that
   leave the least unfinished. Plain deletion keeps the first place, as the last resort. */
static void yylr_offer(yylr_search *yys, yylr_candidate yynew) {
  yylr_candidate *yyfirst = yys->yycandidates + yys->yylevel;
  int yyplace = yys->yycount - yys->yylevel;
  if (yynew.yyrank != -YYLR_NEVER) yynew.yyrank = yylr_depth(&yys->yystacks, yynew.yystack) - yynew.yyposition;
  if (yyplace < yys->yywidth)
    yys->yycount++;
  else if (yyfirst[--yyplace].yyrank <= yynew.yyrank)
    return;
  for (; yyplace && yyfirst[yyplace - 1].yyrank > yynew.yyrank; yyplace--) yyfirst[yyplace] = yyfirst[yyplace - 1];
  yyfirst[yyplace] = yynew;
}

static void yylr_keep_if_best(yylr_search *yys, const yylr_candidate *yynew, int yyreach) {
  int yyis_complete = yyreach == yys->yyahead_count;
  if (yys->yyreach && !yyis_complete &&
      yyreach < yys->yyreach + (yys->yybest.yycost == yynew->yycost ? 1 : YYLR_CONFIRMATION))
    return;
  yys->yybest = *yynew;
  yys->yyreach = yyreach;
  if (yys->yyceiling > yynew->yycost + YYLR_SLACK) yys->yyceiling = yynew->yycost + YYLR_SLACK;
  if (yyis_complete) yys->yyceiling = 0;
}

static void yylr_try_edit(yylr_search *yys, int yyprevious, yyedit_kind_t yykind, int yytoken, long yycost) {
  yylr_stacks *yystacks = &yys->yystacks;
  yylr_candidate yynew, yytrial;
  long yystack = yys->yycandidates[yyprevious].yystack;
  int yyposition = yys->yycandidates[yyprevious].yyposition + (yykind == YYEDIT_DELETE), yyafter_error;
  if (yykind == YYEDIT_INSERT) yystack = yylr_feed(yystacks, yystack, yytoken);
#if XY_FALLBACKS
  if (yykind == YYEDIT_INSERT && yystack != YYLR_NO_STACK
      && YYLR_IS_TAKEN_FOR_NAME(yystacks, yys->yycandidates[yyprevious].yystack, yytoken, yystack))
    return;
#endif
  if (yystack == YYLR_NO_STACK || !yylr_visit(yystacks, yystack, yyposition)) return;
  yynew.yyprevious = yyprevious;
  yynew.yyedit.yykind = yykind;
  yynew.yyedit.yytoken = YY_CAST(yysymbol_kind_t, yytoken);
  yynew.yykept = 0;
  yynew.yyposition = yyposition;
  yynew.yystack = yystack;
  yynew.yycost = yycost;
  yynew.yydue = yycost + 1;
  yynew.yyrank = yykind == YYEDIT_DELETE ? yys->yycandidates[yyprevious].yyrank : 0;
  yylr_offer(yys, yynew);

  for (yytrial = yynew; yytrial.yyposition < yys->yyahead_count; yytrial.yykept++) {
    yystack = yylr_feed(yystacks, yytrial.yystack, yys->yyahead[yytrial.yyposition]);
    if (yystack == YYLR_NO_STACK) break;
    yytrial.yystack = yystack;
    if (!yylr_visit(yystacks, yystack, ++yytrial.yyposition)) return;
  }

  /* Near the end of what was read, fewer tokens must do. */
  yyafter_error = yys->yyahead_count - yys->yycandidates[0].yyposition - 1;
  if (yytrial.yykept >= YYLR_CONFIRMATION ||
      (yytrial.yyposition == yys->yyahead_count &&
       (yytrial.yykept >= yyafter_error || yys->yyahead[yys->yyahead_count - 1] == YYLR_END_TOKEN))) {
    yylr_keep_if_best(yys, &yynew, yytrial.yyposition);
  } else if (yytrial.yykept) {
    yytrial.yyrank = 0;
    yylr_offer(yys, yytrial);
  }
}

/* Tries the edits that bring a candidate to yycost. In one place, deletions come first. */
static void yylr_extend(yylr_search *yys, int yyindex, long yycost) {
  yylr_candidate *yyfrom = &yys->yycandidates[yyindex];
  yyedit_kind_t yylast = yyfrom->yykept ? YYEDIT_KEEP : yyfrom->yyedit.yykind;
  int yynext = yyfrom->yyposition < yys->yyahead_count ? yys->yyahead[yyfrom->yyposition] : YYLR_END_TOKEN;
  int yyedits = YYLR_INSERTABLE + (yynext != YYLR_END_TOKEN && yylast != YYEDIT_INSERT), yyedit;
  yyfrom->yydue = YYLR_NEVER;
  for (yyedit = 0; yyedit < yyedits; yyedit++) {
    int yyinserts = yyedit != YYLR_INSERTABLE, yytoken = yyinserts ? yys->yyorder[yyedit] : yynext;
    long yytotal = yyfrom->yycost + YYLR_EDIT * yylr_cost[yytoken] - (yyinserts && yylast == YYEDIT_DELETE);
    if (yytotal > yycost) {
      if (yyfrom->yydue > yytotal) yyfrom->yydue = yytotal;
    } else if (yytotal == yycost && yycost <= yys->yyceiling && !YYLR_IS_SPENT(yys)) {
      yylr_try_edit(yys, yyindex, yyinserts ? YYEDIT_INSERT : YYEDIT_DELETE, yytoken, yycost);
    }
  }
}

/* Lists the edits of the best candidate, from the first token ahead on. */
static void yylr_list_edits(yylr_search *yys) {
  const yylr_candidate *yyat;
  yyedit_t *yyedit;
  yys->yyedit_count = yys->yycandidates[0].yykept;
  for (yyat = &yys->yybest; yyat != yys->yycandidates; yyat = &yys->yycandidates[yyat->yyprevious])
    yys->yyedit_count += 1 + yyat->yykept;
  yyedit = yys->yyedits + yys->yyedit_count;
  for (yyat = &yys->yybest;; yyat = &yys->yycandidates[yyat->yyprevious]) {
    int yykept;
    for (yykept = 1; yykept <= yyat->yykept; yykept++) {
      (--yyedit)->yykind = YYEDIT_KEEP;
      yyedit->yytoken = YY_CAST(yysymbol_kind_t, yys->yyahead[yyat->yyposition - yykept]);
    }
    if (yyat == yys->yycandidates) return;
    *--yyedit = yyat->yyedit;
  }
}

/* Makes the error the first candidate. It comes after the first token only if a fork has read on. */
static int yylr_find_error(yylr_search *yys, int yyscanned) {
  yylr_stacks *yystacks = &yys->yystacks;
  yylr_candidate *yyerror_at = yys->yycandidates;
  enum yylr_stop yystop = yylr_run(yystacks, yystacks->yyheight - 1, yys->yyahead, yys->yyahead_count, 0);
  int yyindex;
  if (yystop != YYLR_FAILS && (yystop != YYLR_SPLITS || yyscanned > yys->yyahead_count)) return 0;
  /* Past a split, it is the last token that the recogniser read. */
  yyerror_at->yykept = yyerror_at->yyposition = yystop == YYLR_SPLITS ? yyscanned - 1 : yystacks->yyshifted;
  yyerror_at->yystack = yystacks->yyheight - 1;
  for (yyindex = 0; yyindex < yyerror_at->yykept; yyindex++) {
    yyerror_at->yystack = yylr_feed(yystacks, yyerror_at->yystack, yys->yyahead[yyindex]);
    if (yyerror_at->yystack == YYLR_NO_STACK) return 0;
  }
  /* A trial tests no predicate, and cannot mend what one refuses. */
  if (yystop == YYLR_SPLITS && yylr_feed(yystacks, yyerror_at->yystack, yys->yyahead[yyindex]) != YYLR_NO_STACK)
    return 0;
  yylr_visit(yystacks, yyerror_at->yystack, yyerror_at->yyposition);
  yyerror_at->yyedit.yykind = YYEDIT_KEEP;
  yyerror_at->yycost = 0;
  yyerror_at->yydue = 1;
  yyerror_at->yyrank = -YYLR_NEVER;
  yys->yycount = 1;
  return 1;
}

/* Fills yyedits, given yystacks, yybudget and yyahead. Returns whether there is a repair. */
static int yylr_run_search(yylr_search *yys, int yyscanned) {
  if (!yylr_find_error(yys, yyscanned)) return 0;
  yylr_order_tokens(yys);
  yys->yyreach = 0;
  yys->yyceiling = YYLR_NEVER - 1;
  for (;;) {
    long yycost = YYLR_NEVER, yywidth;
    int yyindex;
    for (yyindex = 0; yyindex < yys->yycount; yyindex++)
      if (yycost > yys->yycandidates[yyindex].yydue) yycost = yys->yycandidates[yyindex].yydue;
    if (yycost > yys->yyceiling || YYLR_IS_SPENT(yys) || yys->yycount + YYLR_MAX_WIDTH > YYLR_MAX_CANDIDATES) break;
    yywidth = (yys->yybudget - yys->yystacks.yysteps) / (YYLR_LEVELS_AHEAD * (YYLR_INSERTABLE + 1L));
    yys->yywidth = yywidth < 1 ? 1 : yywidth > YYLR_MAX_WIDTH ? YYLR_MAX_WIDTH : YY_CAST(int, yywidth);
    yys->yylevel = yys->yycount;
    for (yyindex = 0; yyindex < yys->yylevel; yyindex++)
      if (yys->yycandidates[yyindex].yydue == yycost) yylr_extend(yys, yyindex, yycost);
  }
  if (yys->yyreach) yylr_list_edits(yys);
  return yys->yyreach != 0;
}
