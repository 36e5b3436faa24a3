/* With a tree no action has run, so the parser can go back and edit a token that it has shifted.

   Every YYLR_HISTORY tokens it takes a snapshot of the top of its stack. To rewind is to restore one of the last two,
   cut the tree back to what it was then, and put the tokens since back in the queue. */

#if XY_LOCATIONS
static void yylr_copy_layout(yylr_layout *yyto, const yylr_layout *yyfrom) {
  yyto->yyline = yyfrom->yyline;
  yyto->yyindent = yyfrom->yyindent;
  yyto->yyfirst = yyfrom->yyfirst;
  for (yyto->yyopen_count = 0; yyto->yyopen_count < yyfrom->yyopen_count; yyto->yyopen_count++)
    yyto->yyopen[yyto->yyopen_count] = yyfrom->yyopen[yyto->yyopen_count];
}

#endif
YYLR_NOINLINE static void yylr_take_snapshot(yylr_parser *yyps, const yy_state_t *yytop) {
  yylr_repair_state *const yyrepair = &yyps->yyrepair;
  yylr_snapshot *const yysnapshot = &yyrepair->yysnapshots[yyrepair->yytrail.yycount / YYLR_HISTORY % 2];
  const size_t yysymbols = YY_CAST(size_t, yytop - yyps->yystates);
  size_t yyindex;
  yyrepair->yynext_snapshot += YYLR_HISTORY;
  yysnapshot->yyserial = yyrepair->yytrail.yycount;
  yysnapshot->yycount = yysymbols < YYLR_MAX_SAVED ? yysymbols : YYLR_MAX_SAVED;
  yysnapshot->yykept = yysymbols - yysnapshot->yycount;
  yysnapshot->yyextent = yytree_extent_of(&yyps->yytree_built);
  for (yyindex = 0; yyindex < yysnapshot->yycount; yyindex++) {
    yysnapshot->yystates[yyindex] = yyps->yystates[yysnapshot->yykept + 1 + yyindex];
    yysnapshot->yyvalues[yyindex] = yyps->yyvalues[yysnapshot->yykept + 1 + yyindex];
    YYLR_IF_STACKED(yysnapshot->yylocations[yyindex] = yyps->yylocations[yysnapshot->yykept + 1 + yyindex]);
  }
  YYLR_WITH_LOCATIONS(yylr_copy_layout(&yysnapshot->yylayout, &yyrepair->yytrail.yylayout));
}

/* The latest that is not after the token yyserial, if the parser can still go back to it. */
static const yylr_snapshot *yylr_find_snapshot(const yylr_parser *yyps, size_t yyserial, size_t yysymbols) {
  const yylr_snapshot *const yyboth = yyps->yyrepair.yysnapshots, *yysnapshot = yyboth;
  if (yyboth[1].yyserial <= yyserial && (yyboth[0].yyserial > yyserial || yyboth[0].yyserial < yyboth[1].yyserial)) yysnapshot++;
  if (yysnapshot->yyserial > yyserial || !yytree_can_cut_to(&yyps->yytree_built, yysnapshot->yyextent)) return YY_NULLPTR;
  /* A reduction that has taken the last kept symbol has left either none above it, or one that starts later. */
  if (!yysnapshot->yykept) return yysnapshot;
  return yysymbols > yysnapshot->yykept && yytree_starts_within(yyps->yyvalues + yysnapshot->yykept + 1, yysnapshot->yyextent)
             ? yysnapshot : YY_NULLPTR;
}

/* The kind of the token that yyserial others come before. */
static int yylr_kind_at(const yylr_search *yys, size_t yyserial) {
  const yylr_trail *const yytrail = &yys->yystacks.yyowner->yytrail;
  int yycode;
  if (yyserial >= yytrail->yycount) return yys->yyahead[yyserial - yytrail->yycount];
  yycode = YYLR_FOOTPRINT(yytrail, yyserial)->yycode;
  return YYLR_TOKEN(yycode);
}

/* Whether the tokens from a snapshot on parse as far as the message has promised, after these edits. */
static int yylr_mends(yylr_search *yys, const yylr_snapshot *yysnapshot, const yyedit_t *yyedits, int yycount) {
  const size_t yyreach = yys->yyfirst + YY_CAST(size_t, yys->yytold);
  long yystack = YY_CAST(long, yysnapshot->yykept);
  size_t yyserial;
  for (yyserial = 0; yyserial < yysnapshot->yycount; yyserial++)
    yystack = yylr_intern(&yys->yystacks, yystack, YYLR_STATE_AT(yysnapshot->yystates + yyserial));
  for (yyserial = yysnapshot->yyserial; yycount && yystack != YYLR_NO_STACK; yycount--, yyedits++) {
    if (yyedits->yykind != YYEDIT_DELETE) yystack = yylr_feed(&yys->yystacks, yystack, yyedits->yytoken);
    yyserial += yyedits->yykind != YYEDIT_INSERT;
  }
  while (yyserial < yyreach && yystack != YYLR_NO_STACK) yystack = yylr_feed(&yys->yystacks, yystack, yylr_kind_at(yys, yyserial++));
  return yystack != YYLR_NO_STACK;
}

/* If the message has named an edit before the bad token, and the parser can go back far enough, puts that in place of
   the repair. The queue may move. */
YYLR_NOINLINE static void yylr_plan_rewind(yylr_parser *yyps) {
  yylr_repair_state *const yyrepair = &yyps->yyrepair;
  yylr_search *const yys = yyrepair->yysearch;
  const yylr_snapshot *yysnapshot;
  yyedit_t yyedits[YYLR_FOOTPRINTS + YYLR_MAX_WAITING + 3];
  int yycount = 0, yyindex, yychange = YYLR_DELETE, yytoken;
  size_t yyplace, yyserial;
  if (yys->yyadvice.yystray) {
    yytoken = yys->yyadvice.yystray;
    yyplace = yys->yyadvice.yystray_serial;
  } else {
    if (!yys->yyguess_count || yys->yyis_vague) return;
    yychange = yys->yyguesses[0].yychange;
    yytoken = yys->yyguesses[0].yytoken;
    yyplace = yys->yyfirst + YY_CAST(size_t, yys->yyguesses[0].yyat);
  }
  if (yyplace >= yys->yyfirst + YY_CAST(size_t, yys->yyerror_at)) return;
  yysnapshot = yylr_find_snapshot(yyps, yyplace, YY_CAST(size_t, yys->yystacks.yyheight - 1));
  if (!yysnapshot) return;
  for (yyserial = yysnapshot->yyserial; yyserial < yyplace; yyserial++)
    yylr_add_edit(yyedits, &yycount, YYEDIT_KEEP, yylr_kind_at(yys, yyserial));
  yylr_add_change(yyedits, &yycount, yychange, yytoken, yylr_kind_at(yys, yyplace), yylr_kind_at(yys, yyplace + 1));
  if (!yylr_mends(yys, yysnapshot, yyedits, yycount) || !yylr_reserve(&yyps->yyqueue, YYLR_FOOTPRINTS + 1)) return;

  yys->yysnapshot = yysnapshot;
  for (yyindex = 0; yyindex < yycount; yyindex++) yys->yyedits[yyindex] = yyedits[yyindex];
  yys->yyedit_count = yycount;
  yyrepair->yytrail.yyedited = yyplace;
  yyrepair->yyexplained = 0;
  yyrepair->yytrap = 0;
}

/* Goes back if that was planned. Gives the new depth of the stack, or 0 if it stays as it is. */
YYLR_NOINLINE static size_t yylr_rewind(yylr_parser *yyps) {
  const yylr_snapshot *const yysnapshot = yyps->yyrepair.yysearch->yysnapshot;
  yylr_trail *const yytrail = &yyps->yyrepair.yytrail;
  size_t yyindex;
  if (!yysnapshot) return 0;
  for (yyindex = 0; yyindex < yysnapshot->yycount; yyindex++) {
    yyps->yystates[yysnapshot->yykept + 1 + yyindex] = yysnapshot->yystates[yyindex];
    yyps->yyvalues[yysnapshot->yykept + 1 + yyindex] = yysnapshot->yyvalues[yyindex];
    YYLR_IF_STACKED(yyps->yylocations[yysnapshot->yykept + 1 + yyindex] = yysnapshot->yylocations[yyindex]);
  }
  yytree_cut_to(&yyps->yytree_built, yysnapshot->yyextent, yysnapshot->yyvalues, yysnapshot->yycount);
  YYLR_WITH_LOCATIONS(yylr_copy_layout(&yytrail->yylayout, &yysnapshot->yylayout));
  while (yytrail->yycount > yysnapshot->yyserial) {
    yylr_footprint *const yystep = YYLR_FOOTPRINT(yytrail, --yytrail->yycount);
    yylr_enqueue(&yyps->yyqueue, 1, yystep->yycode, &yystep->yyvalue YYLR_AT(&yystep->yylocation));
    yylr_peek(&yyps->yyqueue, 0)->yynote = yystep->yynote;
  }
  return yysnapshot->yykept + yysnapshot->yycount + 1;
}
