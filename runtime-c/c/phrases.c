/* The values of options and lists. */

/* An option that is absent has no value to destroy. */
YYLR_MAYBE_UNUSED static int yylr_is_zero(const void *yyvalue, size_t yysize) {
  const unsigned char *yybytes = YY_CAST(const unsigned char *, yyvalue);
  while (yysize && !yybytes[yysize - 1]) yysize--;
  return !yysize;
}
#if XY_LISTS

/* YYSTYPE has room for any list, and is read as the one of the right type. */
#ifdef __GNUC__
#define YYLR_MAY_ALIAS __attribute((__may_alias__))
#else
#define YYLR_MAY_ALIAS
#endif
#if defined __cplusplus && __cplusplus >= 201103L
#define YYLR_TYPE_OF decltype
#else
#define YYLR_TYPE_OF __typeof__
#endif
#define YYLR_MEMBER_TYPE(yymember) YYLR_TYPE_OF(YY_CAST(YYSTYPE *, YY_NULLPTR)->yymember)
#define YYLR_DEFINE_LIST(yyname, yyitem) typedef struct YYLR_MAY_ALIAS { yyitem *items; size_t count; } yyname
#define YYLR_LIST(yytype, yyvalue) (*YY_CAST(yytype *, YY_CAST(void *, &(yyvalue))))

YYLR_BEGIN_TYPES
YYLR_DEFINE_LIST(yylr_list, void);
XY_LIST_TYPES
YYLR_END_TYPES

#define YYLR_FIRST_ITEMS 4

/* A list is full when its count is a power of two. Returns 0 if memory ran out. */
YYLR_MAYBE_UNUSED static int yylr_make_room(void *yyany, size_t yysize) {
  yylr_list *const yylist = YY_CAST(yylr_list *, yyany);
  const size_t yycount = yylist->count, yyroom = yycount ? 2 * yycount : YYLR_FIRST_ITEMS;
  void *yyitems;
  if (yycount && (yycount < YYLR_FIRST_ITEMS || yycount & (yycount - 1))) return 1;
  yyitems = yyroom < YY_CAST(size_t, -1) / 2 / yysize ? YYMALLOC(yyroom * yysize) : YY_NULLPTR;
  if (!yyitems) return 0;
  if (yycount) {
    memcpy(yyitems, yylist->items, yycount * yysize);
    YYFREE(yylist->items);
  }
  yylist->items = yyitems;
  return 1;
}

#if XY_MERGES
/* How deep the arrays of a symbol's value nest, which is 0 unless it is a list. Sets the size of an innermost item. */
static int yylr_list_depth(int yykind, size_t *yysize) {
  *yysize = 0;
  switch (yykind) {
    XY_LIST_SHAPES
    default: return 0;
  }
}

static int yylr_is_list(int yykind) {
  size_t yysize;
  return yylr_list_depth(yykind, &yysize) != 0;
}

/* Gives a list arrays of its own. If memory runs out, it keeps only the items that are copied, and this returns 0. */
static int yylr_copy_arrays(void *yyany, int yydepth, size_t yyitem_size) {
  yylr_list *const yylist = YY_CAST(yylr_list *, yyany);
  const yylr_list yyshared = *yylist;
  const size_t yysize = yydepth > 1 ? sizeof(yylr_list) : yyitem_size;
  yylist->items = YY_NULLPTR;
  for (yylist->count = 0; yylist->count < yyshared.count;) {
    const size_t yyoffset = yylist->count * yysize;
    if (!yylr_make_room(yylist, yysize)) return 0;
    memcpy(YY_CAST(char *, yylist->items) + yyoffset, YY_CAST(char *, yyshared.items) + yyoffset, yysize);
    yylist->count++;
    if (yydepth > 1 && !yylr_copy_arrays(YY_CAST(char *, yylist->items) + yyoffset, yydepth - 1, yyitem_size)) return 0;
  }
  return 1;
}

#endif
#define YYLR_MAKE_ROOM(yylist) yylr_make_room(&(yylist), sizeof *(yylist).items)
#define YYLR_CLEAR_LIST(yylist) ((yylist).items = YY_NULLPTR, (yylist).count = 0)
#define YYLR_FREE_LIST(yylist) do { if ((yylist).items) YYFREE((yylist).items); } while (0)
#endif
