/* Not ours: count items */
/* The values of options and lists. */

/* An option that is absent has no value to destroy. */
YYLR_MAYBE_UNUSED static int yylr_is_zero(const void *value, size_t size) {
  const unsigned char *bytes = YY_CAST(const unsigned char *, value);
  while (size && !bytes[size - 1]) size--;
  return !size;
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
#define YYLR_MEMBER_TYPE(member) YYLR_TYPE_OF(YY_CAST(YYSTYPE *, YY_NULLPTR)->member)
#define YYLR_DEFINE_LIST(name, item) \
  typedef struct YYLR_MAY_ALIAS { \
    item *items; \
    size_t count; \
  } name
#define YYLR_LIST(type, value) (*YY_CAST(type *, YY_CAST(void *, &(value))))

YYLR_BEGIN_TYPES
YYLR_DEFINE_LIST(yylr_list, void);
XY_LIST_TYPES
YYLR_END_TYPES

#define YYLR_FIRST_ITEMS 4

/* A list is full when its count is a power of two. Returns 0 if memory ran out. */
YYLR_MAYBE_UNUSED static int yylr_make_room(void *any, size_t size) {
  yylr_list *const list = YY_CAST(yylr_list *, any);
  const size_t yycount = list->count, room = yycount ? 2 * yycount : YYLR_FIRST_ITEMS;
  void *yyitems;
  if (yycount && (yycount < YYLR_FIRST_ITEMS || yycount & (yycount - 1))) return 1;
  if (room >= YY_CAST(size_t, -1) / 2 / size) return 0;
  yyitems = yylr_reallocate(yycount ? list->items : YY_NULLPTR, yycount * size, room * size);
  if (!yyitems) return 0;
  list->items = yyitems;
  return 1;
}

#if XY_MERGES
/* How deep the arrays of a symbol's value nest, which is 0 unless it is a list. Sets the size of an innermost item. */
static int yylr_list_depth(int yykind, size_t *size) {
  *size = 0;
  switch (yykind) {
    XY_LIST_SHAPES
    default: return 0;
  }
}

static int yylr_is_list(int yykind) {
  size_t size;
  return yylr_list_depth(yykind, &size) != 0;
}

/* Gives a list arrays of its own. If memory runs out, it keeps only the items that are copied, and this returns 0. */
static int yylr_copy_arrays(void *any, int depth, size_t item_size) {
  yylr_list *const list = YY_CAST(yylr_list *, any);
  const yylr_list shared = *list;
  const size_t size = depth > 1 ? sizeof(yylr_list) : item_size;
  list->items = YY_NULLPTR;
  for (list->count = 0; list->count < shared.count;) {
    const size_t offset = list->count * size;
    if (!yylr_make_room(list, size)) return 0;
    memcpy(YY_CAST(char *, list->items) + offset, YY_CAST(char *, shared.items) + offset, size);
    list->count++;
    if (depth > 1 && !yylr_copy_arrays(YY_CAST(char *, list->items) + offset, depth - 1, item_size)) return 0;
  }
  return 1;
}

#endif
#define YYLR_MAKE_ROOM(list) yylr_make_room(&(list), sizeof *(list).items)
#define YYLR_CLEAR_LIST(list) ((list).items = YY_NULLPTR, (list).count = 0)
#define YYLR_FREE_LIST(list) \
  do { \
    if ((list).items) YYFREE((list).items); \
  } while (0)
#endif
