/* Settles which repair is made, and whether its error is a new mistake or follows from one that was reported. */

/* Whether all the tokens after the bad one and a few more would parse, if the stack were cut to yystack. */
static int yylr_is_way_out(yylr_search *yys, long yystack) {
  int yystart;
  for (yystart = yys->yyerror_at; yystart < yys->yyerror_at + YYLR_MAX_SKIPPED; yystart++)
    if (yystart + YYLR_CONFIRMATION < yys->yyseen_count && !YYLR_IS_SPENT(yys)
        && yylr_reach(&yys->yystacks, yystack, yys->yyseen, yys->yyseen_count, yystart) == yys->yyseen_count)
      return 1;
  return 0;
}

static long yylr_find_way_out(yylr_search *yys) {
  long yystack;
  for (yystack = yys->yystacks.yyheight - 1; yystack >= 0 && yys->yystacks.yyheight - 1 - yystack <= YYLR_HISTORY; yystack--)
    if (yylr_is_way_out(yys, yystack)) return yystack;
  return YYLR_NO_STACK;
}

/* The least depth to which the repaired tokens are shifted. */
static long yylr_lowest_after(yylr_search *yys) {
  long yystack = yys->yystacks.yyheight - 1, yylowest = YYLR_NEVER;
  int yyindex, yyat = 0;
  for (yyindex = 0; yyindex < yys->yyedit_count || yyat < yys->yyahead_count; yyindex++) {
    const yyedit_kind_t yykind = yyindex < yys->yyedit_count ? yys->yyedits[yyindex].yykind : YYEDIT_KEEP;
    const int yytoken = yykind == YYEDIT_INSERT ? YY_CAST(int, yys->yyedits[yyindex].yytoken) : yys->yyahead[yyat++];
    if (yykind == YYEDIT_DELETE) continue;
    if ((yystack = yylr_feed(&yys->yystacks, yystack, yytoken)) == YYLR_NO_STACK) break;
    if (yylowest > yylr_depth(&yys->yystacks, yystack)) yylowest = yylr_depth(&yys->yystacks, yystack);
  }
  return yylowest;
}

static void yylr_add_edit(yyedit_t *yyedits, int *yycount, yyedit_kind_t yykind, int yytoken) {
  yyedits[*yycount].yykind = yykind;
  yyedits[(*yycount)++].yytoken = YY_CAST(yysymbol_kind_t, yytoken);
}

/* Adds the edits of a guess, from its place on. There the text has yyfound, and then yynext. */
static void yylr_add_change(yyedit_t *yyedits, int *yycount, int yychange, int yytoken, int yyfound, int yynext) {
  if (yychange != YYLR_INSERT) yylr_add_edit(yyedits, yycount, YYEDIT_DELETE, yyfound);
  if (yychange == YYLR_SWAP) yylr_add_edit(yyedits, yycount, YYEDIT_KEEP, yynext);
  if (yychange != YYLR_DELETE) yylr_add_edit(yyedits, yycount, YYEDIT_INSERT, yytoken);
}

/* Sets the best candidate beside the mistakes that people make, and decides whether this is a new one. */
static void yylr_review(yylr_search *yys) {
  yylr_repair_state *const yyrepair = yys->yystacks.yyowner;
  const yylr_guess *const yydoable = &yys->yydoable;
  const long yyheight = yys->yystacks.yyheight;
  int yyreach = yys->yyshifted + yys->yyreach, yytold, yyindex, yytold_edits = 0, yyis_trapped;
  long yyway_out = YYLR_NO_STACK;
  size_t yyexplained = yys->yyfirst;
  yys->yyerror_at = yys->yyshifted + yys->yycandidates[0].yyposition;
  yys->yyguess_count = yys->yydoable.yydoubt = 0;
  yys->yydoable.yyreach = yys->yydoable.yychange = -1;
  yylr_find_guesses(yys, yyreach);
  if (yydoable->yyreach >= 0) {
    yys->yyedit_count = yys->yycandidates[0].yyposition;
    yylr_add_change(yys->yyedits, &yys->yyedit_count, yydoable->yychange, yydoable->yytoken, yys->yyseen[yydoable->yyat],
                    yys->yyseen[yydoable->yyat + (yydoable->yychange == YYLR_SWAP)]);
    yyreach = yydoable->yyreach;
  }
  yys->yytold = yytold = yys->yyguess_count ? yys->yyguesses[0].yyreach : yyreach;
  if (yyrepair->yytrap >= yyheight || yylr_content(&yys->yystacks, yyrepair->yytrap) != yyrepair->yytrap_state) yyrepair->yytrap = 0;
  yyis_trapped = yyrepair->yytrap && (yys->yyseen[yys->yyerror_at] == YYLR_END_TOKEN || yylr_is_way_out(yys, yyrepair->yytrap - 1));
  if (!yyis_trapped && yyreach < (yys->yyguess_count ? yytold : yys->yyseen_count)) yyway_out = yylr_find_way_out(yys);
  if (yyis_trapped || (yyway_out != YYLR_NO_STACK && !yys->yyguess_count))
    yyexplained += YY_CAST(size_t, yys->yyseen_count);
  else if (yytold > yyreach)
    yyexplained += YY_CAST(size_t, yytold);

  yys->yyis_news = !yyis_trapped && yys->yyfirst + YY_CAST(size_t, yys->yyerror_at) >= yyrepair->yyexplained;
  if (yyrepair->yyexplained < yyexplained) yyrepair->yyexplained = yyexplained;
  for (yyindex = 0; yyindex < yys->yyedit_count; yyindex++) {
    const yyedit_t yyedit = yys->yyedits[yyindex];
    yyrepair->yyexplained += yyedit.yykind == YYEDIT_INSERT;
    yytold_edits += yyedit.yykind == YYEDIT_DELETE || (yyedit.yykind == YYEDIT_INSERT && !YYLR_IS_CLOSER(yyedit.yytoken));
  }
  for (yyindex = 0; yyindex < yys->yyedit_count && yyrepair->yyexplained; yyindex++)
    yyrepair->yyexplained -= yys->yyedits[yyindex].yykind == YYEDIT_DELETE;
  if (yys->yyseen[yys->yyerror_at] == YYLR_END_TOKEN) yytold_edits = 0;
  yys->yyis_vague = yys->yyguess_count > YYLR_MAX_NAMED
                    || (!yys->yyguess_count && (yytold_edits > YYLR_MAX_TOLD || yyway_out != YYLR_NO_STACK));
  if (!yyrepair->yytrap) yyrepair->yytrap = yyway_out + 1 < yyheight ? yyway_out + 1 : 0;
  if (yylr_lowest_after(yys) <= yyrepair->yytrap) yyrepair->yytrap = 0;
  yyrepair->yytrap_state = yylr_content(&yys->yystacks, yyrepair->yytrap);
}
