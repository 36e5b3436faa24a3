/* Cuts a tree back to what it was some tokens ago, for a repair that edits one of those. */

YYLR_BEGIN_TYPES
/* How far a tree had grown just after a shift. */
typedef struct {
  unsigned yylast, yylabel_count;
} yytree_extent;
YYLR_END_TYPES

static yytree_extent yytree_extent_of(const yytree_builder *yyb) {
  yytree_extent yyextent;
  yyextent.yylast = yyb->yycount - 1;
  yyextent.yylabel_count = yyb->yylabel_count;
  return yyextent;
}

static int yytree_can_cut_to(const yytree_builder *yyb, yytree_extent yyextent) {
  return !yyb->yyis_exhausted && yyb->yylabel_count - yyextent.yylabel_count <= YYLR_MAX_UNLABELLED;
}

static int yytree_starts_within(const YYSTYPE *yysymbol, yytree_extent yyextent) {
  return yysymbol->yystart < yyextent.yylast;
}

/* Undoes all since yyextent, when the top yycount symbols had these values. */
static void yytree_cut_to(yytree_builder *yyb, yytree_extent yyextent, const YYSTYPE *yysymbols, size_t yycount) {
  yytree_node *const yylast = yyb->yynodes + yyextent.yylast, *yybefore, *yyn;
  size_t yyindex;
  while (yyb->yylabel_count != yyextent.yylabel_count)
    yyb->yynodes[yyb->yylabelled[--yyb->yylabel_count % YYLR_MAX_UNLABELLED]].yymarks &= (1 << YYTREE_FIELD_SHIFT) - 1;
  for (yyindex = 0; yyindex < yycount; yyindex++) {
    yybefore = yyb->yynodes + yysymbols[yyindex].yystart;
    for (yyn = yybefore + yybefore->yylink; yyn > yylast;) yyn -= 1 + yyn[-1].yylink;
    yybefore->yylink = YY_CAST(unsigned, yyn - yybefore);
  }
  /* Empty nodes that have no parent lie at the end of the text before them. */
  for (yyindex = 0; yyindex < yycount; yyindex++) {
    yyn = yybefore = yyb->yynodes + yysymbols[yyindex].yystart;
    while (yyn + yyn->yylink < yylast && yyn[yyn->yylink].yystart == yyn[yyn->yylink].yyend) yyn += yyn->yylink;
    for (; yyn > yybefore; yyn--) yyn->yystart = yyn->yyend = yybefore->yyend;
  }
  yylast->yylink = 1;
  yylast->yymarks &= 0xFFFF ^ YYTREE_IS_LAST;
  yyb->yycount = yyextent.yylast + 1;
}
