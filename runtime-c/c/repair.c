/* Error repair: reading ahead, searching, and editing the queue. */

#include "repair-verdicts.c"

XY_PRICES

#define YYLR_IS_CLOSER(yytoken) (yylr_closer[yytoken] == +(yytoken))

#include "repair-trail.c"

#include "repair-stacks.c"

#include "repair-search.c"

#include "repair-judge.c"

#include "repair-review.c"

#include "repair-advice.c"

#include "repair-words.c"
#if XY_TREE

#include "repair-rewind.c"
#endif

/* Stores the kinds of the first yycount tokens in the queue. */
static void yylr_peek_kinds(const yylr_queue *yyqueue, int *yykinds, size_t yycount) {
  while (yycount--) {
    int yycode = yylr_peek(yyqueue, yycount)->yycode;
    yykinds[yycount] = YYLR_TOKEN(yycode);
  }
}
#if XY_LOOKS

/* Whether the tokens that a fork has scanned fit the stack. A bad one among them must not choose
   the way for the good ones before it. Where scans overlap, only the first is tested. */
YYLR_NOINLINE static int yylr_scan_fits(yylr_parser *yyps, const yy_state_t *yytop) {
  yylr_repair_state *yyrepair = &yyps->yyrepair;
  const yylr_queue *yyqueue = &yyps->yyqueue;
  yylr_stacks yystacks;
  int yykinds[YYLR_MAX_WAITING];
  if (yyrepair->yytested - yyqueue->yyfront - 1 < yyqueue->yycount) return 1;
  yyrepair->yyscanned = yyps->yyscanned + (yyps->yyscanned < yyqueue->yycount);
  yyrepair->yytested = yyqueue->yyfront + yyrepair->yyscanned - 1;
  if (yyrepair->yyscanned > YYLR_MAX_WAITING) return 1;
  yylr_peek_kinds(yyqueue, yykinds, yyrepair->yyscanned);
  yylr_start_stacks(&yystacks, yyps, yytop);
  return yylr_run(&yystacks, yystacks.yyheight - 1, yykinds, YY_CAST(int, yyrepair->yyscanned), 0) != YYLR_FAILS;
}
#endif

/* How many tokens a repair looks at. A queue of C++ objects cannot grow, and must keep some room. */
static size_t yylr_window(const yylr_parser *yyps) {
  size_t yywindow = yyps->yyrepair.yyscanned - 1 + YYLR_WINDOW;
  size_t yylimit = YYLR_MOVABLE ? YY_CAST(size_t, YYMAXLOOKAHEAD) : YYLR_FIRST_QUEUE / 2;
  return yywindow < yylimit ? yywindow : yylimit;
}

static void yylr_earn(long *yycredit) {
  if (*yycredit < YYLR_NEVER - YYLR_STEPS_PER_TOKEN) *yycredit += YYLR_STEPS_PER_TOKEN;
}

/* Whether to read another token before the search. Each adds to the input's budget. */
static int yylr_repair_reads_on(yylr_parser *yyps) {
  yylr_repair_state *yyrepair = &yyps->yyrepair;
  int yylast = YYLR_NEWEST->yycode;
  if (yyrepair->yyreading) {
    yylr_earn(&yyrepair->yysearch_credit);
    yylr_earn(&yyrepair->yyreview_credit);
  }
#if XY_STOPS
  /* What follows belongs to the next parse. */
  if (yylr_token_stops[YYLR_TOKEN(yylast)]) return yyrepair->yyreading = 0;
#endif
  return yyrepair->yyreading = yyps->yyqueue.yycount < yylr_window(yyps) && YYLR_TOKEN(yylast) > YYLR_ERROR_TOKEN;
}

static void yylr_recall_trail(yylr_search *yys, const yylr_trail *yytrail) {
  size_t yyserial = yytrail->yycount < YYLR_HISTORY ? 0 : yytrail->yycount - YYLR_HISTORY;
  if (yyserial < yytrail->yyunedited) yyserial = yytrail->yyunedited < yytrail->yycount ? yytrail->yyunedited : yytrail->yycount;
  yys->yyfirst = yyserial;
  yys->yysurplus_at = -1;
  for (yys->yyshifted = 0; yyserial < yytrail->yycount; yyserial++) {
    const int yycode = YYLR_FOOTPRINT(yytrail, yyserial)->yycode;
    YYLR_WITH_LOCATIONS(if (yytrail->yysurplus.yykind && yytrail->yysurplus.yyserial == yyserial) yys->yysurplus_at = yys->yyshifted);
    yys->yyseen[yys->yyshifted++] = YYLR_TOKEN(yycode);
  }
  yys->yyahead = yys->yyseen + yys->yyshifted;
}

/* Searches for a repair of the queue, and makes room for it. Returns -1 if memory ran out. */
YYLR_NOINLINE static int yylr_find_repair(yylr_parser *yyps, const yy_state_t *yytop) {
  yylr_repair_state *yyrepair = &yyps->yyrepair;
  yylr_search *yys = yyrepair->yysearch;
  size_t yycount = yyps->yyqueue.yycount < yylr_window(yyps) ? yyps->yyqueue.yycount : yylr_window(yyps);
  int yyfound;
  if (!yys) yys = yyrepair->yysearch = YY_CAST(yylr_search *, YYMALLOC(sizeof *yys));
  if (!yys) return -1;
  yylr_start_stacks(&yys->yystacks, yyps, yytop);
  if (!yylr_move_cells(&yys->yystacks, YYLR_FIRST_CELLS)) return -1;
  yys->yybudget = yyrepair->yysearch_credit < YYLR_STEPS_PER_ERROR ? yyrepair->yysearch_credit : YYLR_STEPS_PER_ERROR;
  yys->yyqueue = &yyps->yyqueue;
#if XY_TREE
  yys->yysnapshot = YY_NULLPTR;
  yyrepair->yytrail.yyedited = 0;
#endif
  yylr_recall_trail(yys, &yyrepair->yytrail);
  /* The scanner has reported an error token itself: nothing is judged past it. */
  yylr_peek_kinds(&yyps->yyqueue, yys->yyahead, yycount);
  yys->yyahead_count = 0;
  while (yycount-- && yys->yyahead[yys->yyahead_count] != YYLR_ERROR_TOKEN) yys->yyahead_count++;
  yys->yyseen_count = yys->yyshifted + yys->yyahead_count;
  yyfound = yylr_run_search(yys, YY_CAST(int, yyrepair->yyscanned));
  yyrepair->yysearch_credit -= yys->yystacks.yysteps;
  yys->yystacks.yysteps = 0;
  yys->yybudget = yyrepair->yyreview_credit < YYLR_STEPS_PER_REVIEW ? yyrepair->yyreview_credit : YYLR_STEPS_PER_REVIEW;
  if (yyfound) yylr_review(yys);
  yyrepair->yyreview_credit -= yys->yystacks.yysteps;
  if (yys->yystacks.yyis_exhausted) return -1;
  return yyfound && !yylr_reserve(&yyps->yyqueue, YY_CAST(size_t, yys->yyedit_count)) ? -1 : yyfound;
}
#if XY_CUSTOM_ERRORS

/* Whether yytoken would have fitted where the repair starts. */
static int yylr_was_expected(yylr_parser *yyps, int yytoken) {
  yylr_search *yys = yyps->yyrepair.yysearch;
  return yylr_feed(&yys->yystacks, yys->yycandidates[0].yystack, yytoken) != YYLR_NO_STACK;
}
#endif

/* Makes the value and the location of a token to insert. It lies where an empty rule would. */
#if XY_CXX
#define YYLR_MAKE_TOKEN(yykind, yyvalue, yylocation, yybefore) \
  yyps->yyowner->yylr_make_token(yykind, yyvalue YYLR_AT(yylocation) YYLR_AT(yybefore))
XY_OPEN_NAMESPACE
void XY_CLASS::yylr_make_token(int yykind, value_type *yyvaluep YYLR_AT(location_type *yylocationp)
                               YYLR_AT(const location_type *yybefore)) {
#else
#define YYLR_MAKE_TOKEN(yykind, yyvalue, yylocation, yybefore) \
  yylr_make_token(yykind, yyvalue YYLR_AT(yylocation) YYLR_AT(yybefore) XY_MORE_ARGUMENTS)
static void yylr_make_token(int yykind, YYSTYPE *yyvaluep YYLR_AT(YYLTYPE *yylocationp)
                            YYLR_AT(YYLTYPE *yybefore) XY_MORE_FORMALS) {
#endif
#if XY_LOCATIONS
  /* YYLLOC_DEFAULT may ask for the rule, and there is none. */
  YYLR_MAYBE_UNUSED const int yyn = 0;
  YY_USE(yybefore);
  YYLR_SPAN((*yylocationp), yybefore, 0);
#endif
#if !XY_CXX
  XY_USE_PARAMS
#endif
  YY_USE(yykind);
  YYLR_MAKE_BLANK(yykind, *yyvaluep);
#if XY_TREE
  YYLR_SET_SPAN(*yyvaluep, 1, 0);
#endif
#if XY_HAS_MAKERS
  switch (yykind) {
    XY_MAKERS
    default: break;
  }
#endif
}
#if XY_CXX
XY_CLOSE_NAMESPACE
#endif

XY_TOKEN_CODES

#if !XY_TREE
/* The two keep their values, and take each other's locations. A tree's leaves must stay in the order of the text. */
static void yylr_swap_tokens(yylr_queued *yyone, yylr_queued *yyother, yylr_queued *yyspare) {
  yylr_fill(yyspare, yyone->yycode, &yyone->yyvalue YYLR_AT(&yyone->yylocation));
  yylr_fill(yyone, yyother->yycode, &yyother->yyvalue YYLR_AT(&yyspare->yylocation));
  YYLR_WITH_LOCATIONS(yyspare->yylocation = yyother->yylocation);
  yylr_fill(yyother, yyspare->yycode, &yyspare->yyvalue YYLR_AT(&yyspare->yylocation));
}

#endif
/* Makes the repair that was found. yybefore is where the last phrase lies. */
YYLR_NOINLINE static void yylr_edit_queue(yylr_parser *yyown YYLR_AT(YYLTYPE yybefore) XY_MORE_FORMALS) {
  yylr_queue *const yyqueue = &yyown->yyqueue;
  yylr_repair_state *const yyrepair = &yyown->yyrepair;
  const yylr_search *yys = yyrepair->yysearch;
  yylr_queued yyentry;
  int yyindex, yymoved = 0, yyswapped = 0;
#ifdef YYLR_HAS_NOTES
  yyentry.yynote = YYLR_LAST_FOOTPRINT(&yyrepair->yytrail)->yynote;
#endif
#if !XY_TREE
  if (yys->yydoable.yychange == YYLR_SWAP) {
    const size_t yyat = YY_CAST(size_t, yys->yycandidates[0].yyposition);
    yylr_swap_tokens(yylr_peek(yyqueue, yyat), yylr_peek(yyqueue, yyat + 1), &yyentry);
    yyswapped = yys->yycandidates[0].yyposition + 2;
  }
#endif
  yyrepair->yytrail.yyunedited = yyrepair->yytrail.yycount;
  for (yyindex = 0; yyindex < yys->yyedit_count; yyindex++) yyrepair->yytrail.yyunedited += yys->yyedits[yyindex].yykind != YYEDIT_DELETE;
#if XY_TREE
  yyrepair->yynext_snapshot = yyrepair->yytrail.yyunedited + 1;
  YYLR_FORGET_SNAPSHOTS(yyrepair);
#endif
  /* The edited tokens gather at the back of the queue, and then move to its front. */
  for (yyindex = 0; yyindex < (yyswapped ? yyswapped : yys->yyedit_count); yyindex++) {
    yyedit_t yyedit = yys->yyedits[yyindex];
    if (yyswapped) yyedit.yykind = YYEDIT_KEEP;
    if (yyedit.yykind == YYEDIT_INSERT) {
      yyentry.yycode = yylr_code_of[yyedit.yytoken];
      YYLR_WITH_NOTES(yyentry.yynote.yylength = 0);
      YYLR_WITH_LOCATIONS(yyentry.yylocation = yyqueue->yycount ? yylr_peek(yyqueue, 0)->yylocation : yybefore);
      YYLR_MAKE_TOKEN(yyedit.yytoken, &yyentry.yyvalue, &yyentry.yylocation, &yybefore);
      YY_SYMBOL_PRINT("Repair: inserting", yyedit.yytoken, &yyentry.yyvalue, &yyentry.yylocation);
    } else {
      yylr_move_entry(&yyentry, yylr_dequeue(yyqueue));
    }
#if XY_TREE && XY_LOCATIONS
    if (yyedit.yykind == YYEDIT_DELETE
        && (YYLLOC_LINE(yybefore) != YYLLOC_LINE(yyentry.yylocation) || (!yyindex && !yyrepair->yytrail.yycount))) {
      yyrepair->yytrail.yycut_line = YYLLOC_LINE(yyentry.yylocation);
      yyrepair->yytrail.yycut_column = YYLLOC_COLUMN(yyentry.yylocation);
    }
#elif XY_LOCATIONS
    /* A deleted token that began a line still says how far that is indented. */
    if (yyedit.yykind == YYEDIT_DELETE && !yymoved) {
      const long yyline = YYLLOC_LINE(yyentry.yylocation);
      if (yyline != yyrepair->yytrail.yylayout.yyline)
        YYLR_START_LINE(yyrepair->yytrail.yylayout, yyentry.yylocation, yyrepair->yytrail.yycount - 1);
    }
#endif
    YYLR_WITH_LOCATIONS(yybefore = yyentry.yylocation);
    if (yyedit.yykind == YYEDIT_DELETE) {
#if XY_TREE
      yytree_delete(&yyown->yytree_built, yyedit.yytoken, yyentry.yyvalue);
#endif
      YYLR_DISCARD("Repair: discarding", yyedit.yytoken, &yyentry.yyvalue, &yyentry.yylocation);
    } else {
      yylr_enqueue(yyqueue, 0, yyentry.yycode, &yyentry.yyvalue YYLR_AT(&yyentry.yylocation));
      YYLR_WITH_NOTES(yylr_peek(yyqueue, yyqueue->yycount - 1)->yynote = yyentry.yynote);
      yymoved++;
    }
  }
  while (yymoved--) {
    yylr_move_entry(&yyentry, yylr_peek(yyqueue, --yyqueue->yycount));
    yylr_enqueue(yyqueue, 1, yyentry.yycode, &yyentry.yyvalue YYLR_AT(&yyentry.yylocation));
    YYLR_WITH_NOTES(yylr_peek(yyqueue, 0)->yynote = yyentry.yynote);
  }
#if XY_LOOKS
  yyrepair->yytested = yyqueue->yyfront - 1;
#endif
#if XY_FORKS
  yyrepair->yychosen_code = YYLR_EMPTY;
#endif
}
