/* Builds the syntax tree as the parser moves.

   Nodes lie in one array, each after its children. The value of a symbol on the stack is a mark: the
   last node before its own. The nodes that have no parent yet are linked in order, so a symbol that
   makes no node costs nothing, and its parent adopts whatever lies after the mark. */

YYLR_BEGIN_TYPES
typedef struct {
  /* The first stands before all, and is yyfirst until there are more. */
  yytree_node *yynodes, yyfirst;
  /* A token takes the slow way once the count is at yyquick_room. */
  unsigned yycount, yyroom, yyquick_room;
  /* The tokens that a repair has deleted. The parser has passed the first yypassed. */
  yytree_node *yydeleted;
  unsigned yydeleted_count, yydeleted_room, yypassed;
  /* The mark of the latest error node. */
  unsigned yyerror_mark;
  /* How much of the text was at hand when the parse began. */
  size_t yytext_length;
  int yyhas_errors, yyis_exhausted;
#if XY_REPAIR
  /* A ring of the nodes that were last given a field, and how many ever were. */
  unsigned yylabel_count, yylabelled[YYLR_MAX_UNLABELLED];
#endif
} yytree_builder;
YYLR_END_TYPES

#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __OPTIMIZE_SIZE__
#define YYTREE_INLINE __inline__ __attribute((__always_inline__))
#else
#define YYTREE_INLINE
#endif

static void yytree_open(yytree_builder *yyb) {
  memset(yyb, 0, sizeof *yyb);
  yyb->yynodes = &yyb->yyfirst;
  yyb->yyfirst.yylink = yyb->yycount = yyb->yyroom = 1;
}

static void yytree_start(yytree_builder *yyb, yyscanner *yyscan) {
  yytree_free(yytree_hand_over(yyscan));
  yyb->yytext_length = yyscan->yybase ? yyscan_offset(yyscan, yyscan->yylimit) : 0;
}

static void yytree_close(yytree_builder *yyb) {
  if (yyb->yynodes != &yyb->yyfirst) YYFREE(yyb->yynodes);
  yyscan_release(yyb->yydeleted);
  yytree_open(yyb);
}

/* Gives an array yytimes as large, or else null. Once memory has run out, the tree stays as it is. */
static yytree_node *yytree_enlarge(yytree_builder *yyb, yytree_node *yyold, unsigned *yyroom, unsigned yytimes) {
  const size_t yycount = yytimes * YY_CAST(size_t, *yyroom) + 62;
  void *yynew = YY_NULLPTR;
  if (yyb->yyis_exhausted || *yyroom > ~0U / 2 / yytimes || yycount > YY_CAST(size_t, -1) / 2 / sizeof *yyold) {
#ifdef YYLR_HAS_REALLOC
  } else if (yyold != &yyb->yyfirst) {
    yynew = realloc(yyold, yycount * sizeof *yyold);
#endif
  } else if ((yynew = YYMALLOC(yycount * sizeof *yyold)) != YY_NULLPTR && yyold) {
    memcpy(yynew, yyold, *yyroom * sizeof *yyold);
    if (yyold != &yyb->yyfirst) YYFREE(yyold);
  }
  if (yynew) YYSCAN_EXPECT_FILLING(yynew, yycount * sizeof *yyold);
  if (yynew) *yyroom = YY_CAST(unsigned, yycount);
  yyb->yyis_exhausted = !yynew;
  return YY_CAST(yytree_node *, yynew);
}

YYLR_NOINLINE static int yytree_reserve(yytree_builder *yyb, unsigned yymore) {
  if (yyb->yyroom - yyb->yycount < yymore) {
    /* The text that is left will make about as many nodes to the byte. */
    const size_t yytimes = yyb->yyroom < 4000 ? 0 : yyb->yytext_length / (yyb->yynodes[yyb->yycount - 1].yyend + 1);
    yytree_node *yynodes = yytree_enlarge(yyb, yyb->yynodes, &yyb->yyroom, yytimes < 32 ? YY_CAST(unsigned, yytimes + 2) : 32);
    if (!yynodes) return 0;
    yyb->yynodes = yynodes;
  }
  yyb->yyquick_room = yyb->yypassed < yyb->yydeleted_count ? 0 : yyb->yyroom;
  return 1;
}

/* There must be room. */
static YYTREE_INLINE void yytree_put(yytree_builder *yyb, unsigned yykind, unsigned yystart, unsigned yyend,
                                     unsigned yymarks) {
  yytree_node *const yyn = yyb->yynodes + yyb->yycount++;
  yyn->yystart = yystart;
  yyn->yyend = yyend;
  yyn->yylink = 1;
  yyn->yykind = YY_CAST(unsigned short, yykind);
  yyn->yymarks = YY_CAST(unsigned short, yymarks);
}

/* Moves the empty nodes after yybefore up to the first that has text, and gives their place. */
YYLR_NOINLINE static unsigned yytree_close_up(yytree_node *yybefore, const yytree_node *yylast) {
  yytree_node *yyempty = yybefore, *yyn = yybefore + yybefore->yylink;
  while (yyn <= yylast && yyn->yystart == yyn->yyend) yyempty = yyn, yyn += yyn->yylink;
  for (; yyn <= yylast && yyempty > yybefore; yyempty--) yyempty->yystart = yyempty->yyend = yyn->yystart;
  return yybefore[yybefore->yylink].yystart;
}

/* Makes a node of all that lies after yymark. */
static YYTREE_INLINE void yytree_adopt(yytree_builder *yyb, unsigned yykind, unsigned yymark) {
  yytree_node *yybefore, *yylast;
  if (YYLR_UNLIKELY(yyb->yycount == yyb->yyroom) && !yytree_reserve(yyb, 1)) return;
  yybefore = yyb->yynodes + yymark;
  yylast = yyb->yynodes + yyb->yycount - 1;
  if (yybefore == yylast) {
    yytree_put(yyb, yykind, yylast->yyend, yylast->yyend, 0);
  } else {
    const yytree_node *const yyfirst = yybefore + yybefore->yylink;
    const unsigned yystart =
        YYLR_UNLIKELY(yyfirst->yystart == yyfirst->yyend) ? yytree_close_up(yybefore, yylast) : yyfirst->yystart;
    yylast->yylink = YY_CAST(unsigned, yylast - yyfirst);
    yylast->yymarks |= YYTREE_IS_LAST;
    yybefore->yylink = yyb->yycount - yymark;
    yytree_put(yyb, yykind, yystart, yylast->yyend, YYTREE_HAS_CHILDREN);
  }
}

/* Gives a field to each node after yymark, up to yylast, that has none. */
YYLR_MAYBE_UNUSED static YYTREE_INLINE void yytree_label(yytree_builder *yyb, unsigned yymark, unsigned yylast,
                                                         unsigned yyfield) {
  while (yymark < yylast) {
    yytree_node *const yyn = yyb->yynodes + (yymark += yyb->yynodes[yymark].yylink);
    if (YYTREE_FIELD(yyn)) continue;
    yyn->yymarks = YY_CAST(unsigned short, yyn->yymarks | yyfield << YYTREE_FIELD_SHIFT);
#if XY_REPAIR
    yyb->yylabelled[yyb->yylabel_count++ % YYLR_MAX_UNLABELLED] = yymark;
#endif
  }
}

/* Puts the children of the node after yymark in its place. */
static void yytree_dissolve(yytree_builder *yyb, unsigned yymark) {
  yytree_node *const yybefore = yyb->yynodes + yymark, *const yyn = yybefore + yybefore->yylink, *yytail = yybefore;
  if (yyn->yymarks & YYTREE_HAS_CHILDREN) {
    yytail = yyn - 1;
    yybefore->yylink = YY_CAST(unsigned, yytail - yybefore) - yytail->yylink;
    yytail->yymarks ^= YYTREE_IS_LAST;
  }
  yytail->yylink = YY_CAST(unsigned, yyn - yytail);
  if (yyn == yyb->yynodes + yyb->yycount - 1)
    yyb->yycount--;
  else
    yytail->yylink += yyn->yylink;
}

#define YYTREE_LAST(yyb) ((yyb)->yynodes + (yyb)->yycount - 1)
#define YYTREE_IS_STRAY(yyn) ((yyn)->yykind == YYLR_ERROR_TOKEN && YYTREE_FIELD(yyn) == YYTREE_PUNCTUATION)

/* There must be room. */
static void yytree_adopt_as_error(yytree_builder *yyb, unsigned yymark, unsigned yyfield) {
  yytree_adopt(yyb, YYLR_ERROR_TOKEN, yymark);
  yytree_label(yyb, yymark, yyb->yycount - 1, yyfield);
  yyb->yyerror_mark = yymark;
  yyb->yyhas_errors = 1;
}

/* Puts a token that the parser drops in an error node, with those that were dropped just before it. */
static void yytree_add_stray(yytree_builder *yyb, unsigned yykind, unsigned yystart, unsigned yyend) {
  unsigned yymark = yyb->yycount - 1, yyfield = YYTREE_PUNCTUATION;
  if (!yytree_reserve(yyb, 2)) return;
  if (YYTREE_LAST(yyb)->yykind == YYLR_ERROR_TOKEN) {
    yyfield = YYTREE_FIELD(YYTREE_LAST(yyb));
    yytree_dissolve(yyb, yymark = yyb->yyerror_mark);
  }
  yytree_put(yyb, yykind, yystart, yyend, 0);
  yytree_adopt_as_error(yyb, yymark, yyfield);
}

static void yytree_pass_deleted(yytree_builder *yyb, unsigned yyoffset) {
  while (yyb->yypassed < yyb->yydeleted_count && yyb->yydeleted[yyb->yypassed].yyend <= yyoffset) {
    const yytree_node *const yyn = yyb->yydeleted + yyb->yypassed++;
    yytree_add_stray(yyb, yyn->yykind, yyn->yystart, yyn->yyend);
  }
}

/* A token's value is its span. That of one which a repair has inserted runs backwards. */
#define YYTREE_IS_INSERTED(yyvalue) ((yyvalue).yystart > (yyvalue).yyend)

YYLR_NOINLINE static unsigned yytree_shift_slowly(yytree_builder *yyb, unsigned yykind, YYSTYPE yyvalue) {
  if (!YYTREE_IS_INSERTED(yyvalue)) yytree_pass_deleted(yyb, yyvalue.yystart);
  if (!yytree_reserve(yyb, 1)) return yyb->yycount - 1;
  if (YYTREE_IS_INSERTED(yyvalue)) {
    yytree_put(yyb, yykind, YYTREE_LAST(yyb)->yyend, YYTREE_LAST(yyb)->yyend, YYTREE_IS_MISSING);
    yyb->yyhas_errors = 1;
  } else {
    yytree_put(yyb, yykind, yyvalue.yystart, yyvalue.yyend, 0);
  }
  return yyb->yycount - 2;
}

/* Gives the token's mark. */
static YYTREE_INLINE unsigned yytree_shift(yytree_builder *yyb, int yykind, YYSTYPE yyvalue) {
  if (YYLR_UNLIKELY(yyb->yycount >= yyb->yyquick_room)) return yytree_shift_slowly(yyb, YY_CAST(unsigned, yykind), yyvalue);
#if XY_REPAIR
  if (YYLR_UNLIKELY(YYTREE_IS_INSERTED(yyvalue))) return yytree_shift_slowly(yyb, YY_CAST(unsigned, yykind), yyvalue);
#endif
  yytree_put(yyb, YY_CAST(unsigned, yykind), yyvalue.yystart, yyvalue.yyend, 0);
  return yyb->yycount - 2;
}
#if XY_REPAIR

/* The tokens before this one may have yet to be shifted. */
static void yytree_delete(yytree_builder *yyb, int yykind, YYSTYPE yyvalue) {
  yytree_node *yyn = yyb->yydeleted;
  if (YYTREE_IS_INSERTED(yyvalue)) return;
  if (yyb->yydeleted_count == yyb->yydeleted_room) yyn = yytree_enlarge(yyb, yyn, &yyb->yydeleted_room, 2);
  if (!yyn) return;
  yyb->yydeleted = yyn;
  for (yyn += yyb->yydeleted_count++; yyn > yyb->yydeleted + yyb->yypassed && yyn[-1].yystart > yyvalue.yystart; yyn--)
    *yyn = yyn[-1];
  yyn->yykind = YY_CAST(unsigned short, yykind);
  yyn->yystart = yyvalue.yystart;
  yyn->yyend = yyvalue.yyend;
  yyb->yyquick_room = 0;
}
#endif

static void yytree_discard(yytree_builder *yyb, int yykind, YYSTYPE yyvalue) {
  if (YYTREE_IS_INSERTED(yyvalue)) return;
  yytree_pass_deleted(yyb, yyvalue.yystart);
  yytree_add_stray(yyb, YY_CAST(unsigned, yykind), yyvalue.yystart, yyvalue.yyend);
}

/* Makes the node of `error`, and gives its mark. yypopped is the lowest symbol that it replaces, if there is one. */
static unsigned yytree_recover(yytree_builder *yyb, const YYSTYPE *yypopped) {
  const unsigned yylast = yyb->yycount - 1;
  const unsigned yymark = yypopped ? yypopped->yystart : YYTREE_IS_STRAY(YYTREE_LAST(yyb)) ? yyb->yyerror_mark : yylast;
  if (!yytree_reserve(yyb, 1)) return yylast;
  if (YYTREE_LAST(yyb)->yykind == YYLR_ERROR_TOKEN && yymark + yyb->yynodes[yymark].yylink == yylast)
    yytree_dissolve(yyb, yymark);
  yytree_adopt_as_error(yyb, yymark, 0);
  return yymark;
}

/* If the start symbol has left one node beside stray tokens, gives its kind, for the root to take its place. */
static unsigned yytree_dissolve_only_phrase(yytree_builder *yyb, unsigned yymark, unsigned yyotherwise) {
  unsigned yybefore = 0, yykind = 0, yycount = 0;
  for (; yymark < yyb->yycount - 1; yymark += yyb->yynodes[yymark].yylink) {
    const yytree_node *const yyn = yyb->yynodes + yymark + yyb->yynodes[yymark].yylink;
    if (!YYTREE_IS_STRAY(yyn)) yybefore = yymark, yykind = yyn->yykind, yycount++;
  }
  if (yycount != 1 || yykind < YYTREE_TOKENS) return yyotherwise;
  yytree_dissolve(yyb, yybefore);
  return yykind;
}

/* Leaves the tree with the scanner, and returns 0 if there is none. yyheld is the token that a parse has failed at. */
static int yytree_finish(yytree_builder *yyb, yyscanner *yyscan, int yyis_accepted, const YYSTYPE *yyheld) {
  /* With several start symbols, the first token only selects one. */
  const unsigned yymark = sizeof yytree_root_kind > sizeof *yytree_root_kind && yyb->yycount > 1;
  const size_t yylength = yytree_read_rest(yyscan);
  if (yyscan->yyfailure || yylength >= ~0U || yyb->yyis_exhausted) return 0;
  if (!yyis_accepted) {
    unsigned yyrest = yyheld && !YYTREE_IS_INSERTED(*yyheld) ? yyheld->yystart : 0;
    if (yyrest < YYTREE_LAST(yyb)->yyend) yyrest = YYTREE_LAST(yyb)->yyend;
    yytree_pass_deleted(yyb, yyrest);
    if (!yytree_reserve(yyb, 3) || yyb->yyis_exhausted) return 0;
    if (yyrest < yylength) yytree_put(yyb, YYLR_UNDEFINED_TOKEN, yyrest, YY_CAST(unsigned, yylength), 0);
    yytree_adopt_as_error(yyb, yymark, 0);
  } else {
    unsigned yystart = 0;
    while (yymark && yytree_selector[yystart] != yyb->yynodes[1].yykind) yystart++;
    /* The end of the input gives way to the root. */
    if (!yytree_reserve(yyb, 1)) return 0;
    yyb->yycount--;
    yytree_adopt(yyb, yytree_dissolve_only_phrase(yyb, yymark, yytree_root_kind[yystart]), yymark);
  }
  YYTREE_LAST(yyb)->yystart = 0;
  YYTREE_LAST(yyb)->yyend = YY_CAST(unsigned, yylength);
  YYTREE_LAST(yyb)->yymarks |= YYTREE_IS_LAST;
  /* Where the root's parent would be. */
  yytree_put(yyb, 0, 0, 0, 0);
  if (!yytree_keep(yyscan, yyb->yynodes, yyb->yycount - 2, yyb->yyhas_errors)) return 0;
  yyb->yynodes = &yyb->yyfirst;
  return 1;
}

/* What the driver and the rules do. */
#define YYLR_MARK(yyoffset) yyvsp[yyoffset].yystart
#define YYLR_LAST_NODE (yyps_->yytree_built.yycount - 1)
#define YYLR_MARK_RESULT() (yyval.yystart = YYLR_LAST_NODE)
#define YYLR_LABEL(yymark, yylast, yyfield) yytree_label(&yyps_->yytree_built, yymark, yylast, yyfield)
#define YYLR_ADOPT(yykind) yytree_adopt(&yyps_->yytree_built, yykind, yyval.yystart)
#define YYLR_SET_SPAN(yyvalue, yyfirst, yypast) ((yyvalue).yystart = (yyfirst), (yyvalue).yyend = (yypast))
