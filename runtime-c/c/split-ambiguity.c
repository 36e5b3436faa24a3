/* What is said of the phrase that the walk has found ambiguous. Its frame is the newest. */

#define YYLR_AMBIGUOUS_FRAME (yys->yyframes.yyat[yys->yyframes.yycount - 1])
#if XY_LOCATIONS && XY_PURE

/* The location of a symbol of the real stack, which an earlier reading may have popped. */
static YYLTYPE const *yylr_real_location(const yylr_parser *yyps, unsigned yyedge) {
  const yylr_recogniser *yys = &yyps->yysplit;
#if XY_MERGES
  if (YYLR_EDGE(yyedge).yyslot) return &YYLR_KEPT(YYLR_EDGE(yyedge).yyslot)->yylocation;
#endif
  return yyps->yylocations + (YYLR_NODE(YYLR_EDGE(yyedge).yyfrom).yydepth - 1);
}

/* Gives yyends[0] the location of the symbol before the phrase, and yyends[1] and yyends[2] those of its first and
   last symbol. Returns how many of those two it has set: the first is not set if an empty rule starts the phrase. */
static int yylr_locate_ambiguity(const yylr_parser *yyps, YYLTYPE *yyends) {
  const yylr_recogniser *yys = &yyps->yysplit;
  unsigned yyedge = YYLR_AMBIGUOUS_FRAME.yyedge;
  const yylr_node *yyabove = &YYLR_NODE(YYLR_EDGE(yyedge).yyfrom);
  const yylr_node *yybelow = &YYLR_NODE(YYLR_EDGE(yyedge).yyto);
  yyends[0] = yyps->yylocations[YYLR_AMBIGUOUS_FRAME.yybase - 1];
  if (yyabove->yylevel == yybelow->yylevel && !YYLR_LIES_BELOW_SPLIT(yybelow)) return 0;
  yyends[2] = yyabove->yylevel ? yylr_token_at(yyps, yyabove->yylevel - 1)->yylocation
                               : *yylr_real_location(yyps, YYLR_NODE(1).yyedges);
  while (YYLR_EDGE(YYLR_NEWEST_READING(yyedge)).yychildren)
    yyedge = YYLR_LINK(YYLR_EDGE(YYLR_NEWEST_READING(yyedge)).yychildren).yyedge;
  if (YYLR_IS_REAL(yyedge)) yyends[1] = *yylr_real_location(yyps, yyedge);
  else if (YYLR_EDGE(yyedge).yymove < YYLR_REDUCE) yyends[1] = yylr_token_at(yyps, yybelow->yylevel)->yylocation;
  else return 1;
  return 2;
}
#endif
#if YYDEBUG

/* Prints one line of a reading's tree, and leaves a frame for the symbols under it. */
static void yylr_print_branch(yylr_parser *yyps, unsigned yyedge, unsigned yyreading, unsigned yyindent) {
  yylr_recogniser *yys = &yyps->yysplit;
  const unsigned yymove = YYLR_EDGE(yyreading).yymove;
  const unsigned yychildren = YYLR_EDGE(yyreading).yychildren;
  while (yyindent--) YYFPRINTF(YYLR_STREAM, "  ");
  YYFPRINTF(YYLR_STREAM, "%s", YYLR_NAME(YYLR_SYMBOL_ABOVE(yyedge)));
  if (yymove >= YYLR_REDUCE && yymove != YYLR_FAIL)
    YYFPRINTF(YYLR_STREAM, " -> <Rule %d%s>", YY_CAST(int, yymove - YYLR_REDUCE), yychildren ? "" : ", empty");
  YYFPRINTF(YYLR_STREAM, "\n");
  if (yylr_push_frame(yys, yyedge)) yys->yyframes.yyat[yys->yyframes.yycount - 1].yylink = yychildren;
}

static void yylr_print_ambiguity(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  const unsigned yyphrase = YYLR_AMBIGUOUS_FRAME.yyedge;
  const unsigned yybottom = yys->yyframes.yycount;
  int yyoption;
  YYFPRINTF(YYLR_STREAM, "Ambiguity detected.\n");
  for (yyoption = 0; yyoption < 2; yyoption++) {
    YYFPRINTF(YYLR_STREAM, "Option %d,\n", yyoption + 1);
    yylr_print_branch(yyps, yyphrase, yys->yyclash[yyoption], 1);
    while (yys->yyframes.yycount > yybottom) {
      unsigned *yylink = &yys->yyframes.yyat[yys->yyframes.yycount - 1].yylink;
      if (*yylink) {
        const unsigned yychild = YYLR_LINK(*yylink).yyedge;
        *yylink = YYLR_LINK(*yylink).yynext;
        yylr_print_branch(yyps, yychild, YYLR_NEWEST_READING(yychild), yys->yyframes.yycount - yybottom + 1);
      } else {
        yys->yyframes.yycount--;
      }
    }
    YYFPRINTF(YYLR_STREAM, "\n");
  }
}
#endif
