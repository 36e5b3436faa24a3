/* %merge needs the value of every reading, so here the walk makes all the moves, and the driver only
   runs them. A value that several readings need is computed once, and kept in yyps->yykept. The
   original goes to the first reading and copies to the others, so only it is ever destroyed. */

#define YYLR_KEPT(yyslot) yylr_peek(&yyps->yykept, (yyslot) - 1)

#if XY_VARIANTS
static void yylr_copy_value(int yykind, YYSTYPE *yyto, YYSTYPE const *yyfrom) {
  YY_USE(yyto);
  YY_USE(yyfrom);
  switch (yykind) {
    XY_SHARED_CASES
    default: break;
  }
}
#else
#define yylr_copy_value(yykind, yyto, yyfrom) (*(yyto) = *(yyfrom))
#endif
#if XY_LISTS

/* Each reading owns the arrays of its list, and so does a place that keeps one. Returns 0 if memory ran out. */
static int yylr_own_list(yylr_queued *yykept, int yykind) {
  size_t yysize;
  const int yydepth = yylr_list_depth(yykind, &yysize);
  if (!yydepth) return 1;
  yykept->yycode = yykind;
  return yylr_copy_arrays(&yykept->yyvalue, yydepth, yysize);
}
#else
#define yylr_own_list(yykept, yykind) 1
#define yylr_is_list(yykind) YYLR_FALSE
#endif

/* Adds a place that holds nothing, and returns 1 + its index, or 0. A code that is not negative will be
   the kind of a value that the place owns. */
static unsigned yylr_add_slot(yylr_parser *yyps) {
  if (!yylr_reserve(&yyps->yykept, 1)) return 0;
  yylr_peek(&yyps->yykept, yyps->yykept.yycount)->yycode = YYLR_NO_TOKEN;
#if XY_PHRASES
  yylr_peek(&yyps->yykept, yyps->yykept.yycount)->yytakers = 0;
#endif
  return YY_CAST(unsigned, ++yyps->yykept.yycount);
}

/* The next reading that is merged with this one, or 0. */
static unsigned yylr_merged_after(const yylr_recogniser *yys, unsigned yyreading) {
  unsigned yynext = YYLR_EDGE(yyreading).yyother;
  while (yynext && YYLR_RANK(yynext) != YYLR_RANK(yyreading)) yynext = YYLR_EDGE(yynext).yyother;
  return yynext;
}

/* Counts the uses of each edge of a walk through the shared graph. Returns whether it has a merge, or -1 if memory
   ran out. */
static int yylr_count_uses(yylr_recogniser *yys) {
  unsigned yyroots = yys->yyframes.yycount;
  unsigned yyroot;
  unsigned yyreading;
  unsigned yylink;
  int yyhas_merge = 0;
  for (yyroot = 0; yyroot < yyroots; yyroot++)
    if (!yylr_push_frame(yys, yys->yyframes.yyat[yyroot].yyedge)) return -1;
  while (yys->yyframes.yycount > yyroots) {
    yyreading = yylr_first_reading(yys, yys->yyframes.yyat[--yys->yyframes.yycount].yyedge);
    if (yyreading == YYLR_AMBIGUOUS_EDGE) continue;
    yyhas_merge |= yylr_merged_after(yys, yyreading) != 0;
    for (; yyreading; yyreading = yylr_merged_after(yys, yyreading))
      for (yylink = YYLR_EDGE(yyreading).yychildren; yylink; yylink = YYLR_LINK(yylink).yynext)
        if (!YYLR_EDGE(YYLR_LINK(yylink).yyedge).yyuses++ && !yylr_push_frame(yys, YYLR_LINK(yylink).yyedge)) return -1;
  }
  return yyhas_merge;
}

/* Has the walk make every move, if it may meet a merge. Returns 0 if there is no room for that. */
static int yylr_plan_merges(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  const int yyhas_merge = yys->yyis_separate ? 1 : yylr_count_uses(yys);
  unsigned yylevel;
  if (yyhas_merge <= 0) return !yyhas_merge;
#if XY_LISTS
  if (yys->yyis_separate && yylr_count_uses(yys) < 0) return 0;
#endif
#if !XY_SHARES_VALUES
  /* The shared graph would give one value to actions that may each free it. */
  if (!yys->yyis_separate) return 0;
#endif
  /* The first places are the tokens'. */
  for (yylevel = 0; yylevel < yys->yylevel; yylevel++)
    if (!yylr_add_slot(yyps)) return 0;
  yys->yyopen_merges = yys->yycopies.yycount = 0;
  yys->yyholds_token = 1;
  return yys->yyis_merging = 1;
}

static int yylr_keep_copy(yylr_queued *yyto, int yykind, YYSTYPE const *yyvalue YYLR_AT(YYLTYPE const *yylocation)) {
  YY_USE(yykind);
  yylr_copy_value(yykind, &yyto->yyvalue, yyvalue);
  YYLR_WITH_LOCATIONS(yyto->yylocation = *yylocation);
  return yylr_own_list(yyto, yykind);
}

/* Whether another reading may need the value of a phrase. In the shared graph an empty phrase is reduced anew for
   each, as its action may read the symbols before it. */
static int yylr_is_needed_again(const yylr_recogniser *yys, unsigned yyedge) {
  const yylr_edge *yyphrase = &YYLR_EDGE(yyedge);
  const yylr_node *yybelow = &YYLR_NODE(yyphrase->yyto);
  if (!yys->yyopen_merges || yyphrase->yymove < YYLR_REDUCE) return 0;
  /* A list is copied to be kept, which at each of its items would take quadratic time. */
  if (yylr_is_list(YYLR_SYMBOL_ABOVE(yyedge))) return yyphrase->yyuses > 1;
  if (yys->yyis_separate || YYLR_IS_REAL(yyedge)) return 1;
  return yyphrase->yyuses > 1 &&
         (YYLR_NODE(yyphrase->yyfrom).yylevel > yybelow->yylevel || YYLR_LIES_BELOW_SPLIT(yybelow));
}

/* Keeps the value of an edge, which is at yydepth in the stack, if it is needed again. */
static int yylr_share(yylr_parser *yyps, unsigned yyedge, unsigned yydepth) {
  yylr_recogniser *yys = &yyps->yysplit;
  yylr_edge *yyshared = &YYLR_EDGE(yyedge);
  if (!yylr_is_needed_again(yys, yyedge)) return 1;
  if (!(yyshared->yyslot = yylr_add_slot(yyps))) return 0;
  return yylr_keep_copy(YYLR_KEPT(yyshared->yyslot), YYLR_SYMBOL_ABOVE(yyedge),
                        yyps->yyvalues + (yydepth - 1) YYLR_AT(yyps->yylocations + (yydepth - 1)));
}

static unsigned yylr_push_copy(yylr_parser *yyps, unsigned yyedge, unsigned yyslot) {
  yylr_recogniser *yys = &yyps->yysplit;
  if (!YYLR_WALK_HAS_ROOM(unsigned, yycopies)) return YYLR_OUT_OF_ROOM;
  if (yylr_is_list(YYLR_SYMBOL_ABOVE(yyedge))) {
    /* It is copied by way of a new place, which destroys it if that fails. */
    const unsigned yyfrom = yyslot;
    if (!(yyslot = yylr_add_slot(yyps))) return YYLR_OUT_OF_ROOM;
    if (!yylr_keep_copy(YYLR_KEPT(yyslot), YYLR_SYMBOL_ABOVE(yyedge),
                        &YYLR_KEPT(yyfrom)->yyvalue YYLR_AT(&YYLR_KEPT(yyfrom)->yylocation)))
      return YYLR_OUT_OF_ROOM;
    YYLR_KEPT(yyslot)->yycode = YYLR_NO_TOKEN;
  }
  yys->yyat = YYLR_EDGE(yyedge).yyfrom;
  yys->yyholds_token = 0;
  YYLR_WITH_LOCATIONS(yyps->yylocations[yys->yyheight] = YYLR_KEPT(yyslot)->yylocation);
  yylr_copy_value(YYLR_SYMBOL_ABOVE(yyedge), yyps->yyvalues + yys->yyheight, &YYLR_KEPT(yyslot)->yyvalue);
  yyps->yystates[yys->yyheight++] = YYLR_ENTRY_OF(YYLR_NODE(yys->yyat).yystate);
  yys->yycopies.yyat[yys->yycopies.yycount++] = yys->yyheight;
  return YYLR_MOVED;
}

#if XY_PHRASES
/* The place that keeps the value of a reading's symbol for other readings, if one does. A list is never shared. */
static yylr_queued *yylr_shared_value(yylr_parser *yyps, unsigned yylink) {
  const yylr_recogniser *yys = &yyps->yysplit;
  const unsigned yyedge = YYLR_LINK(yylink).yyedge;
  const yylr_edge *yysymbol = &YYLR_EDGE(yyedge);
  if (!yys->yyopen_merges || yylr_is_list(YYLR_SYMBOL_ABOVE(yyedge))) return YY_NULLPTR;
  if (yysymbol->yymove < YYLR_REDUCE) return YYLR_KEPT(YYLR_NODE(yysymbol->yyto).yylevel + 1);
  return yysymbol->yyslot ? YYLR_KEPT(yysymbol->yyslot) : YY_NULLPTR;
}

/* The rule that is being reduced has no use for its symbol at yyposition. If other readings share that value, it is
   destroyed when the walk ends, unless one of them takes it. Returns whether they do. */
YYLR_MAYBE_UNUSED static int yylr_defer_destruction(yylr_parser *yyps, int yyposition, int yykind) {
  const yylr_recogniser *yys = &yyps->yysplit;
  yylr_queued *yyshared;
  unsigned yylink;
  if (!yys->yyis_merging || !yyposition) return 0;
  yylink = YYLR_EDGE(yys->yyframes.yyat[yys->yyframes.yycount - 1].yyreading).yychildren;
  if (yyposition < 0) {
    unsigned yyeach;
    for (yyposition++, yyeach = yylink; yyeach; yyeach = YYLR_LINK(yyeach).yynext) yyposition++;
  }
  while (--yyposition) yylink = YYLR_LINK(yylink).yynext;
  if (!(yyshared = yylr_shared_value(yyps, yylink))) return 0;
  yyshared->yytakers--;
  yyshared->yycode = yykind;
  return 1;
}

#endif
/* The move of a reading whose symbols are on the stack. */
static unsigned yylr_make_move(yylr_parser *yyps, yylr_frame *yyframe) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yymove = YYLR_EDGE(yyframe->yyreading).yymove;
  unsigned yylevel = YYLR_NODE(YYLR_EDGE(yyframe->yyedge).yyto).yylevel;
#if XY_PHRASES
  unsigned yylink;
  for (yylink = YYLR_EDGE(yyframe->yyreading).yychildren; yylink; yylink = YYLR_LINK(yylink).yynext)
    if (yylr_shared_value(yyps, yylink)) yylr_shared_value(yyps, yylink)->yytakers++;
#endif
  yyframe->yyis_made = 1;
  if (yymove < YYLR_REDUCE) {
    const yylr_queued *yytoken = yylr_token_at(yyps, yylevel);
    if (yylevel < yyps->yyqueue.yyfront - yys->yyfront) return yylr_push_copy(yyps, yyframe->yyedge, yylevel + 1);
    if (yys->yyopen_merges && !yylr_keep_copy(YYLR_KEPT(yylevel + 1), YYLR_TOKEN(yytoken->yycode),
                                              &yytoken->yyvalue YYLR_AT(&yytoken->yylocation)))
      return YYLR_OUT_OF_ROOM;
  }
  yys->yyholds_token = yymove >= YYLR_REDUCE && (yys->yyholds_token || YYLR_NODE(yys->yyat).yystate < YYLR_UNREAD);
  if (yys->yyis_separate) yys->yyholds_token = (YYLR_EDGE(yyframe->yyreading).yytraits & YYLR_SEES_TOKEN) != 0;
  yys->yyat = YYLR_EDGE(yyframe->yyedge).yyfrom;
  while (yys->yycopies.yycount && yys->yycopies.yyat[yys->yycopies.yycount - 1] > yyframe->yybase)
    yys->yycopies.yycount--;
  yys->yyheight = yyframe->yybase + 1;
  return yymove;
}

/* Takes the value of a merged phrase's readings so far off the stack, and starts the next reading. */
static unsigned yylr_next_reading(yylr_parser *yyps, yylr_frame *yyframe) {
  yylr_recogniser *yys = &yyps->yysplit;
  if (!yyframe->yyheld && !(yyframe->yyheld = yylr_add_slot(yyps))) return YYLR_OUT_OF_ROOM;
  yylr_fill(YYLR_KEPT(yyframe->yyheld), YYLR_SYMBOL_ABOVE(yyframe->yyedge),
            yyps->yyvalues + yyframe->yybase YYLR_AT(yyps->yylocations + yyframe->yybase));
  yys->yyheight = yyframe->yybase;
  yys->yyat = YYLR_EDGE(yyframe->yyedge).yyto;
  yys->yyholds_token = !YYLR_NODE(yys->yyat).yylevel;
  yyframe->yyreading = yylr_merged_after(yys, yyframe->yyreading);
  yyframe->yylink = YYLR_EDGE(yyframe->yyreading).yychildren;
  yyframe->yyis_made = 0;
  return YYLR_MOVED;
}

/* What the driver is to do next: a shift, a reduction, or one of the codes above YYLR_FAIL. */
static unsigned yylr_next_step(yylr_parser *yyps) {
  yylr_recogniser *yys = &yyps->yysplit;
  while (yys->yyframes.yycount) {
    yylr_frame *yyframe = &yys->yyframes.yyat[yys->yyframes.yycount - 1];
    if (!yyframe->yyreading) {
      if (!yylr_enter(yys, yyframe)) return YYLR_AMBIGUOUS;
      yys->yyopen_merges += yylr_merged_after(yys, yyframe->yyreading) != 0;
    }
    if (yyframe->yylink) {
      unsigned yychild = YYLR_LINK(yyframe->yylink).yyedge;
      yyframe->yylink = YYLR_LINK(yyframe->yylink).yynext;
      if (YYLR_EDGE(yychild).yyslot) return yylr_push_copy(yyps, yychild, YYLR_EDGE(yychild).yyslot);
      if (YYLR_IS_REAL(yychild) ? !yylr_share(yyps, yychild, YYLR_NODE(YYLR_EDGE(yychild).yyfrom).yydepth)
                                : !yylr_push_frame(yys, yychild))
        return YYLR_OUT_OF_ROOM;
    } else if (!yyframe->yyis_made) {
      return yylr_make_move(yyps, yyframe);
    } else if (yyframe->yyheld && YYLR_KEPT(yyframe->yyheld)->yycode >= 0) {
      return YYLR_MUST_MERGE;
    } else if (yylr_merged_after(yys, yyframe->yyreading)) {
      return yylr_next_reading(yyps, yyframe);
    } else {
      yys->yyopen_merges -= yyframe->yyheld != 0;
      yys->yyframes.yycount--;
      if (!yylr_share(yyps, yyframe->yyedge, yys->yyheight)) return YYLR_OUT_OF_ROOM;
    }
  }
  return YYLR_UNDECIDED;
}

/* Releases what is kept. If the walk was cut short, pops the stack until no copy is left on it. Returns its depth. */
YYLR_NOINLINE static YYPTRDIFF_T yylr_end_merges(yylr_parser *yyowner, YYPTRDIFF_T yydepth XY_MORE_FORMALS) {
  yylr_recogniser *yys = &yyowner->yysplit;
  XY_USE_PARAMS
  yys->yyis_merging = 0;
  for (; yys->yycopies.yycount; yydepth--) {
    YYSTYPE *yyvalue = yyowner->yyvalues + (yydepth - 1);
    const int yyis_copy = YY_CAST(YYPTRDIFF_T, yys->yycopies.yyat[yys->yycopies.yycount - 1]) == yydepth;
    if (yyis_copy) yys->yycopies.yycount--;
    if (!yyis_copy || yylr_is_list(YYLR_SYMBOL_AT(yyowner->yystates + (yydepth - 1))))
      YYLR_DESTRUCT("Cleanup: popping", YYLR_SYMBOL_AT(yyowner->yystates + (yydepth - 1)), yyvalue,
                    yyowner->yylocations + (yydepth - 1));
    YY_USE(yyvalue);
    YYLR_DROP(*yyvalue);
  }
  while (yyowner->yykept.yycount) {
    yylr_queued *yyentry = yylr_dequeue(&yyowner->yykept);
#if XY_PHRASES
    if (yyentry->yytakers) yyentry->yycode = YYLR_NO_TOKEN;
#endif
    if (yyentry->yycode >= 0)
      YYLR_DESTRUCT("Cleanup: incompletely merged", yyentry->yycode, &yyentry->yyvalue, &yyentry->yylocation);
    YYLR_DROP(yyentry->yyvalue);
  }
  return yydepth;
}

/* The token that an action was shown is not the parser's to destroy. */
#define YYLR_HIDE_TOKEN() YYLR_SET_CHAR(YYLR_EMPTY)
