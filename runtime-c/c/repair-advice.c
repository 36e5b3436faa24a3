/* What a message tells beside the edit: where it applies, and the bracket that it concerns. */

#if XY_LOCATIONS
/* That of a token that was seen, or of the one before them all. */
static const YYLTYPE *yylr_location_at(const yylr_search *yys, int yyat) {
  if (yyat >= yys->yyshifted) return &yylr_peek(yys->yyqueue, YY_CAST(size_t, yyat - yys->yyshifted))->yylocation;
  return &YYLR_FOOTPRINT(&yys->yystacks.yyowner->yytrail, yys->yyfirst + YY_CAST(size_t, yyat))->yylocation;
}

/* The line of a place, or 0 if it is the bad token's. */
static long yylr_other_line(const yylr_search *yys, const YYLTYPE *yyplace) {
  const long yyline = YYLLOC_LINE(*yyplace), yyerror_line = YYLLOC_LINE(*yylr_location_at(yys, yys->yyerror_at));
  return yyline == yyerror_line ? 0 : yyline;
}

#define YYLR_LINE_AT(yys, yyat) yylr_other_line(yys, yylr_location_at(yys, yyat))

/* The opener that yytoken would close, if it were inserted at yyat. */
static const yylr_bracket *yylr_find_opener(const yylr_search *yys, int yyat, int yytoken) {
  const yylr_trail *const yytrail = &yys->yystacks.yyowner->yytrail;
  const yylr_bracket *yyopen = yytrail->yylayout.yyopen + yytrail->yylayout.yyopen_count;
  if (yylr_closer[yytrail->yyunclosed.yykind] == yytoken) return &yytrail->yyunclosed;
  while (yyopen != yytrail->yylayout.yyopen) {
    yyopen--;
    if (YYLR_IS_ON_STACK(yyopen, yys->yystacks.yyreal, YY_CAST(size_t, yys->yystacks.yyheight))
        && yylr_closer[yyopen->yykind] == yytoken && yyopen->yyserial < yys->yyfirst + YY_CAST(size_t, yyat))
      return yyopen;
  }
  return YY_NULLPTR;
}

static void yylr_locate_advice(yylr_search *yys, int yychange, int yyat, int yytoken) {
  yylr_trail *const yytrail = &yys->yystacks.yyowner->yytrail;
  yylr_advice *const yyadvice = &yys->yyadvice;
  const yylr_bracket *const yysurplus = &yytrail->yysurplus;
  const yylr_bracket *const yyopener =
      yychange == YYLR_INSERT && yys->yyguess_count <= 1 ? yylr_find_opener(yys, yyat, yytoken) : YY_NULLPTR;
  /* A closer too many shows as one more later, as an opener that is missing, or as nothing that an edit mends. */
  const int yyis_sign = yys->yyis_vague           ? yysurplus->yyserial + YYLR_HISTORY > yytrail->yycount
                        : yychange == YYLR_DELETE ? yysurplus->yykind == yytoken
                                                  : yysurplus->yykind != yytoken && yylr_closer[yytoken] == yysurplus->yykind;
  yyadvice->yyplace = yylr_location_at(yys, yyat);
  if (yysurplus->yykind && yyis_sign && yysurplus->yyserial < yys->yyfirst + YY_CAST(size_t, yyat)) {
    yyadvice->yystray = yysurplus->yykind;
    yyadvice->yystray_serial = yysurplus->yyserial;
    yyadvice->yyplace = &yysurplus->yylocation;
    yyadvice->yystray_line = yylr_other_line(yys, yyadvice->yyplace);
  }
  yyadvice->yyis_gap = yychange == YYLR_INSERT && !yyadvice->yystray && (yyat || yys->yyfirst);
  if (yyadvice->yyis_gap) yyadvice->yyplace = yylr_location_at(yys, yyat - 1);
  yyadvice->yyopener_place = yyopener ? &yyopener->yylocation : YY_NULLPTR;
  yyadvice->yyopener = yyopener ? yyopener->yykind : 0;
  yyadvice->yyopener_line = yyopener && yyopener->yyline ? yylr_other_line(yys, &yyopener->yylocation) : 0;
  yytrail->yyunclosed.yykind = yytrail->yysurplus.yykind = 0;
}

#else
#define YYLR_LINE_AT(yys, yyat) 0

#endif
static void yylr_advise(yylr_search *yys) {
  yys->yyadvice.yystray = yys->yyadvice.yyopener = 0;
  yys->yyadvice.yystray_line = yys->yyadvice.yyopener_line = 0;
#if XY_LOCATIONS
  {
    const yyedit_t *const yyedit = yys->yyedits + yys->yycandidates[0].yyposition;
    if (yys->yyguess_count && !yys->yyis_vague)
      yylr_locate_advice(yys, yys->yyguesses[0].yychange, yys->yyguesses[0].yyat, yys->yyguesses[0].yytoken);
    else if (yyedit->yykind == YYEDIT_INSERT && !yys->yyis_vague)
      yylr_locate_advice(yys, YYLR_INSERT, yys->yyerror_at, yyedit->yytoken);
    else
      yylr_locate_advice(yys, YYLR_DELETE, yys->yyerror_at, yys->yyseen[yys->yyerror_at]);
  }
#endif
}
