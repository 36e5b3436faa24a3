/* Says which mistake a person has most likely made. It tries the single edits that people need, at the bad token and
   some way before it, and ranks those that parse furthest by their kind and by how well they fit the text around. */

/* Gives the length of the text of the token at yyat, or 0 if that is not known. */
static size_t yylr_word(const yylr_search *yys, int yyat, const char **yyword) {
#ifdef YYLR_HAS_NOTES
  const yylr_note *const yynote =
      yyat < yys->yyshifted ? &YYLR_FOOTPRINT(&yys->yystacks.yyowner->yytrail, yys->yyfirst + YY_CAST(size_t, yyat))->yynote
                            : &yylr_peek(yys->yyqueue, YY_CAST(size_t, yyat - yys->yyshifted))->yynote;
  *yyword = yynote->yyword;
  return yynote->yylength;
#else
  YY_USE(yys);
  YY_USE(yyat);
  *yyword = "";
  return 0;
#endif
}

static int yylr_is_same_letter(char yyone, char yyother) {
  return yyone == yyother || ((yyone ^ yyother) == 32 && 'a' <= (yyone | 32) && (yyone | 32) <= 'z');
}

static size_t yylr_spelling_of(int yytoken, const char **yyword) {
  size_t yylength = 0;
  for (*yyword = yylr_spelling[yytoken]; (*yyword)[yylength];) yylength++;
  return yylength;
}

/* The same for the token at yyat. It is empty if neither the scanner nor the grammar says how that is written. */
static size_t yylr_text_at(const yylr_search *yys, int yyat, const char **yyword) {
  const size_t yylength = yylr_word(yys, yyat, yyword);
  return yylength || !yylr_is_fixed[yys->yyseen[yyat]] ? yylength : yylr_spelling_of(yys->yyseen[yyat], yyword);
}

static int yylr_is_in_word(char yyletter) {
  return yyletter == '_' || ('0' <= yyletter && yyletter <= '9') || ('a' <= (yyletter | 32) && (yyletter | 32) <= 'z');
}

/* Whether the token at yyat and the next are known to be both words, or both punctuation. */
static int yylr_is_like_next(const yylr_search *yys, int yyat) {
  const char *yyone, *yyother;
  return yylr_text_at(yys, yyat, &yyone) && yylr_text_at(yys, yyat + 1, &yyother) && yylr_is_in_word(*yyone) == yylr_is_in_word(*yyother);
}

/* Whether one slip turns yytoken into the word at yyat: a letter dropped, added or changed, or two swapped.
   Gives 1 if so, and 2 if that changes its first character. */
static int yylr_is_misspelt(const yylr_search *yys, int yyat, int yytoken) {
  const char *yyfound, *yymeant;
  size_t yyone = yylr_text_at(yys, yyat, &yyfound), yyother = yylr_spelling_of(yytoken, &yymeant), yysame = 0;
  const int yyverdict = yyone && yylr_is_same_letter(*yyfound, *yymeant) ? 1 : 2;
  for (; yyone && yyother && yylr_is_same_letter(*yyfound, *yymeant); yyone--, yyother--, yyfound++, yymeant++) yysame++;
  for (; yyone && yyother && yylr_is_same_letter(yyfound[yyone - 1], yymeant[yyother - 1]); yyone--, yyother--) yysame++;
  if (yyone == 2 && yyother == 2)
    return yylr_is_same_letter(yyfound[0], yymeant[1]) && yylr_is_same_letter(yyfound[1], yymeant[0]) ? yyverdict : 0;
  return yyone <= 1 && yyother <= 1 && yysame ? yyverdict : 0;
}

static int yylr_is_doubled(const yylr_search *yys, int yyat) {
  const char *yyword, *yytwin;
  const size_t yylength = yylr_word(yys, yyat, &yyword);
  int yyother;
  for (yyother = yyat - 1; yyother <= yyat + 1 && (yylength || yylr_is_fixed[yys->yyseen[yyat]]); yyother += 2) {
    size_t yysame = 0;
    if (yyother < 0 || yyother >= yys->yyseen_count || yys->yyseen[yyother] != yys->yyseen[yyat]) continue;
    if (yylr_word(yys, yyother, &yytwin) != yylength) continue;
    while (yysame < yylength && yyword[yysame] == yytwin[yysame]) yysame++;
    if (yysame == yylength) return 1;
  }
  return 0;
}

static int yylr_count_pair(const yylr_search *yys, const int *yypair) {
  int yyat, yycount = 0;
  for (yyat = 0; yyat + 1 < yys->yyseen_count; yyat++) yycount += yys->yyseen[yyat] == yypair[0] && yys->yyseen[yyat + 1] == yypair[1];
  return yycount;
}

/* Grows with the pairs of neighbours that an edit makes and the text lacks, and those that it parts and the text has again. */
static int yylr_strangeness(const yylr_search *yys, int yyat, const int *yynew, int yynew_count, int yynext) {
  int yymade[4], yycount = 0, yydoubt = 0, yyindex;
  if (yyat) yymade[yycount++] = yys->yyseen[yyat - 1];
  for (yyindex = 0; yyindex < yynew_count; yyindex++) yymade[yycount++] = yynew[yyindex];
  if (yynext < yys->yyseen_count) yymade[yycount++] = yys->yyseen[yynext];
  for (yyindex = 0; yyindex + 1 < yycount; yyindex++) yydoubt += YYLR_DOUBT_OF_NEW_PAIR * !yylr_count_pair(yys, yymade + yyindex);
  for (yyindex = yyat - (yyat > 0); yyindex < yynext && yyindex + 1 < yys->yyseen_count; yyindex++)
    yydoubt += YYLR_DOUBT_OF_LOST_PAIR * (yylr_count_pair(yys, yys->yyseen + yyindex) > 1);
  return yydoubt;
}

static int yylr_doubt_of(const yylr_search *yys, int yychange, int yyat, int yytoken) {
  int yydoubt = YYLR_DOUBT_OF_NEW_TOKEN, yyindex;
  for (yyindex = 0; yyindex < yys->yyseen_count; yyindex++)
    if (yys->yyseen[yyindex] == yytoken) yydoubt = 0;
  if (yychange == YYLR_DELETE)
    yydoubt = yylr_is_doubled(yys, yyat) || yys->yysurplus_at == yyat ? YYLR_DOUBT_OF_SLIP : YYLR_DOUBT_OF_DELETION;
  else if (yychange == YYLR_REPLACE && yylr_is_misspelt(yys, yyat, yytoken))
    yydoubt = YYLR_DOUBT_OF_SLIP + YYLR_DOUBT_OF_INITIAL * (yylr_is_misspelt(yys, yyat, yytoken) - 1);
  else if (yychange == YYLR_REPLACE)
    yydoubt += YYLR_DOUBT_OF_REPLACEMENT;
  else if (yychange == YYLR_SWAP)
    yydoubt = yylr_is_like_next(yys, yyat) ? YYLR_DOUBT_OF_SWAP : YYLR_DOUBT_OF_MIXED_SWAP;
  else if (YYLR_IS_CLOSER(yytoken))
    yydoubt = YYLR_DOUBT_OF_CLOSER;
  else
    yydoubt += yylr_is_fixed[yytoken] ? YYLR_DOUBT_OF_INSERTION : YYLR_DOUBT_OF_INVENTION;
  return yydoubt + (yys->yyerror_at - yyat + YYLR_TOKENS_PER_DOUBT - 1) / YYLR_TOKENS_PER_DOUBT
         + YYLR_DOUBT_OF_COST * (yylr_cost[yytoken] - 1);
}

/* Negative if the first is the likelier. */
static int yylr_compare_guesses(const yylr_guess *yyone, const yylr_guess *yyother) {
  return yyone->yyreach != yyother->yyreach ? yyother->yyreach - yyone->yyreach : yyone->yydoubt - yyother->yydoubt;
}

/* How far a trial must get to have passed the token at yyat. */
static int yylr_past(const yylr_search *yys, int yyat) {
  return yyat + YYLR_CONFIRMATION < yys->yyseen_count ? yyat + YYLR_CONFIRMATION : yys->yyseen_count;
}

static void yylr_try_guess(yylr_search *yys, long yystack, int yychange, int yyat, int yytoken, int yyleast) {
  const int yynew_count = yychange == YYLR_SWAP ? 2 : yychange != YYLR_DELETE;
  const int yynext = yyat + (yychange == YYLR_SWAP ? 2 : yychange != YYLR_INSERT);
  int yynew[2], yyindex;
  long yyafter = yystack;
  yylr_guess yyguess;
  /* No token that %cost makes dearer than the search's own repair is edited. */
  if (YYLR_IS_SPENT(yys) || YYLR_EDIT * yylr_cost[yytoken] > yys->yybest.yycost) return;
  if (yychange == YYLR_REPLACE && YYLR_EDIT * yylr_cost[yys->yyseen[yyat]] > yys->yybest.yycost) return;
  yynew[0] = yychange == YYLR_SWAP ? yys->yyseen[yyat + 1] : yytoken;
  yynew[1] = yytoken;
  for (yyindex = 0; yyindex < yynew_count; yyindex++)
    if ((yyafter = yylr_feed(&yys->yystacks, yyafter, yynew[yyindex])) == YYLR_NO_STACK) return;
#if XY_FALLBACKS
  if (yynew_count == 1 && YYLR_IS_TAKEN_FOR_NAME(&yys->yystacks, yystack, yytoken, yyafter)) return;
#endif
  yyguess.yyreach = yylr_reach(&yys->yystacks, yyafter, yys->yyseen, yys->yyseen_count, yynext);
  if (yyguess.yyreach < yyleast || yyguess.yyreach < yylr_past(yys, yynext)) return;
  yyguess.yychange = yychange;
  yyguess.yyat = yyat;
  yyguess.yytoken = yytoken;
  yyguess.yydoubt = yylr_doubt_of(yys, yychange, yyat, yytoken) + yylr_strangeness(yys, yyat, yynew, yynew_count, yynext);
  if (yyat == yys->yyerror_at && yylr_compare_guesses(&yyguess, &yys->yydoable) < 0) yys->yydoable = yyguess;
  if (yys->yyguess_count && yylr_compare_guesses(&yyguess, yys->yyguesses) < 0) yys->yyguess_count = 0;
  if ((!yys->yyguess_count || !yylr_compare_guesses(&yyguess, yys->yyguesses)) && yys->yyguess_count <= YYLR_MAX_NAMED)
    yys->yyguesses[yys->yyguess_count++] = yyguess;
}

/* Finds the stack before each of the last tokens, as far back as parsing them again from the real stack leads to the
   one at the error. Gives the index of the first. */
static int yylr_find_earlier_stacks(yylr_search *yys) {
  int yystart, yyat;
  for (yystart = 0; yystart < yys->yyshifted; yystart++) {
    const long yydepth = YY_CAST(long, YYLR_FOOTPRINT(&yys->yystacks.yyowner->yytrail, yys->yyfirst + YY_CAST(size_t, yystart))->yydepth);
    /* What a token has caused to be reduced is undone by starting a little lower. */
    long yybelow = yydepth < YYLR_MAX_UNDONE ? 0 : yydepth - YYLR_MAX_UNDONE;
    for (; yybelow < yydepth && yybelow < yys->yystacks.yyheight; yybelow++) {
      long yystack = yybelow;
      for (yyat = yystart; yyat < yys->yyerror_at && yystack != YYLR_NO_STACK; yyat++)
        yystack = yylr_feed(&yys->yystacks, yys->yyearlier[yyat] = yystack, yys->yyseen[yyat]);
      if (yystack == yys->yycandidates[0].yystack) return yystart;
    }
  }
  return yys->yyerror_at;
}

/* A wrong token that fitted is the last resort: it must spare the error at yyfurthest, which all else runs into. */
static void yylr_try_earlier_replacements(yylr_search *yys, int yystart, int yyfurthest) {
  int yyat, yyindex;
  if (yyfurthest == yys->yyseen_count) return;
  for (yyat = yys->yyerror_at - 1; yyat >= yystart && yys->yyerror_at - yyat <= YYLR_NEARBY; yyat--)
    for (yyindex = 0; yyindex != YYLR_INSERTABLE; yyindex++)
      yylr_try_guess(yys, yys->yyearlier[yyat], YYLR_REPLACE, yyat, yys->yyorder[yyindex], yylr_past(yys, yyfurthest));
}

/* Finds the guesses that get to yyrepaired at least. */
static void yylr_find_guesses(yylr_search *yys, int yyrepaired) {
  const int yystart = yylr_find_earlier_stacks(yys), *const yyseen = yys->yyseen;
  const int yyleast = yyrepaired > yylr_past(yys, yys->yyerror_at) ? yyrepaired : yylr_past(yys, yys->yyerror_at);
  int yyat, yyindex;
  for (yyat = yys->yyerror_at; yyat >= yystart; yyat--) {
    const int yyback = yys->yyerror_at - yyat, yyis_near = yyback <= YYLR_NEARBY, yyfound = yyseen[yyat];
    const long yystack = yyback ? yys->yyearlier[yyat] : yys->yycandidates[0].yystack;
    /* Beside its like, an edit is the same as one that was tried a place later. */
    if (yyfound != YYLR_END_TOKEN && !(yyback && yyfound == yyseen[yyat + 1])
        && (yyis_near || YYLR_IS_CLOSER(yyfound) || yylr_is_doubled(yys, yyat)))
      yylr_try_guess(yys, yystack, YYLR_DELETE, yyat, yyfound, yyleast);
    for (yyindex = 0; yyindex != YYLR_INSERTABLE; yyindex++) {
      const int yytoken = yys->yyorder[yyindex];
      if ((yytoken != yyfound || !yyback) && (yyis_near || YYLR_IS_CLOSER(yytoken)))
        yylr_try_guess(yys, yystack, YYLR_INSERT, yyat, yytoken, yyleast);
      if (yyfound != YYLR_END_TOKEN && yytoken != yyfound && (!yyback || yylr_is_misspelt(yys, yyat, yytoken)))
        yylr_try_guess(yys, yystack, YYLR_REPLACE, yyat, yytoken, yyleast);
    }
    if (yyis_near && yyat + 1 < yys->yyseen_count && yyseen[yyat + 1] != yyfound && yyseen[yyat + 1] != YYLR_END_TOKEN)
      yylr_try_guess(yys, yystack, YYLR_SWAP, yyat, yyfound, yyleast);
  }
  yylr_try_earlier_replacements(yys, yystart, yys->yyguess_count ? yys->yyguesses[0].yyreach : yyrepaired);
}
