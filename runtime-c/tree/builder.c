/* Builds the syntax tree as the parser moves.

   Nodes lie in one array, each after its children. The value of a symbol on the stack is a mark: the
   last node before its own. The nodes that have no parent yet are linked in order, so a symbol that
   makes no node costs nothing, and its parent adopts whatever lies after the mark. */

YYLR_BEGIN_TYPES
typedef struct {
  /* The first stands before all, and is `first` until there are more. */
  yytree_node *nodes, first;
  /* A token takes the slow way once the count is at `quick_room`. */
  unsigned count, room, quick_room;
  /* The tokens that a repair has deleted. The parser has passed the first `passed`. */
  yytree_node *deleted;
  unsigned deleted_count, deleted_room, passed;
  /* The mark of the latest error node, and that of the lowest symbol that recovery has popped, or ~0U. */
  unsigned error_mark, popped_mark;
  /* How much of the text was at hand when the parse began. */
  size_t text_length;
  int has_errors, is_exhausted;
#if XY_REPAIR
  /* Whether a repair may cut the tree back. See reparse.c. */
  int keeps_history;
  /* A ring of the nodes that were last given a field, and how many ever were. */
  unsigned label_count, labelled[YYLR_MAX_UNLABELLED];
#endif
} yytree_builder;
YYLR_END_TYPES

static void yytree_open(yytree_builder *b) {
  memset(&b->first, 0, sizeof b->first);
  b->nodes = &b->first;
  b->first.link = b->count = b->room = 1;
  b->deleted = YY_NULLPTR;
  b->quick_room = b->deleted_count = b->deleted_room = b->passed = b->error_mark = b->popped_mark = 0;
  b->text_length = 0;
  b->has_errors = b->is_exhausted = 0;
#if XY_REPAIR
  b->keeps_history = 0;
  b->label_count = 0;
#endif
}

static void yytree_start(yytree_builder *b, yyscanner *yyscan) {
  yytree_free(yytree_hand_over(yyscan));
  b->text_length = yyscan->base ? yyscan_offset(yyscan, yyscan->limit) : 0;
}

static void yytree_close(yytree_builder *b) {
  if (b->nodes != &b->first) YYFREE(b->nodes);
  yyscan_release(b->deleted);
}

/* Gives an array `times` as large, or else null. Once memory has run out, the tree stays as it is. */
static yytree_node *yytree_enlarge(yytree_builder *b, yytree_node *old, unsigned *room, unsigned times) {
  const size_t count = times * YY_CAST(size_t, *room) + 62;
  const int may_grow = !b->is_exhausted && *room <= ~0U / 2 / times && count <= YY_CAST(size_t, -1) / 2 / sizeof *old;
  void *const yynew =
      may_grow ? yylr_reallocate(old == &b->first ? YY_NULLPTR : old, *room * sizeof *old, count * sizeof *old)
               : YY_NULLPTR;
  if (yynew && old == &b->first) memcpy(yynew, old, sizeof *old);
  if (yynew) YYSCAN_EXPECT_FILLING(yynew, count * sizeof *old);
  if (yynew) *room = YY_CAST(unsigned, count);
  b->is_exhausted = !yynew;
  return YY_CAST(yytree_node *, yynew);
}

YYLR_NOINLINE static int yytree_reserve(yytree_builder *b, unsigned more) {
  if (b->room - b->count < more) {
    /* The text that is left will make about as many nodes to the byte. */
    const size_t times = b->room < 4000 ? 0 : b->text_length / (b->nodes[b->count - 1].end + 1);
    yytree_node *nodes = yytree_enlarge(b, b->nodes, &b->room, times < 32 ? YY_CAST(unsigned, times + 2) : 32);
    if (!nodes) return 0;
    b->nodes = nodes;
  }
#if XY_REPAIR
  /* From the first error on, a token may be inserted, or follow some that were deleted. */
  b->quick_room = b->keeps_history ? 0 : b->room;
#else
  b->quick_room = b->room;
#endif
  return 1;
}

/* There must be room. */
static YYLR_INLINE void yytree_put(yytree_builder *b, unsigned kind, unsigned start, unsigned end, unsigned marks) {
  yytree_node *const yyn = b->nodes + b->count++;
  yyn->start = start;
  yyn->end = end;
  yyn->link = 1;
  yyn->kind = YY_CAST(unsigned short, kind);
  yyn->marks = YY_CAST(unsigned short, marks);
}

/* Moves the empty nodes after `before` up to the first that has text, and gives their place. */
YYLR_NOINLINE static unsigned yytree_close_up(yytree_node *before, const yytree_node *last) {
  yytree_node *empty = before, *yyn = before + before->link;
  while (yyn <= last && yyn->start == yyn->end) empty = yyn, yyn += yyn->link;
  for (; yyn <= last && empty > before; empty--) empty->start = empty->end = yyn->start;
  return before[before->link].start;
}

/* Makes a node of all that lies after `mark`. */
static YYLR_INLINE void yytree_adopt(yytree_builder *b, unsigned kind, unsigned mark) {
  yytree_node *before, *last;
  if (YYLR_UNLIKELY(b->count == b->room) && !yytree_reserve(b, 1)) return;
  before = b->nodes + mark;
  last = b->nodes + b->count - 1;
  if (before == last) {
    yytree_put(b, kind, last->end, last->end, 0);
  } else {
    const yytree_node *const first = before + before->link;
    const unsigned start = YYLR_UNLIKELY(first->start == first->end) ? yytree_close_up(before, last) : first->start;
    last->link = YY_CAST(unsigned, last - first);
    last->marks |= YYTREE_IS_LAST;
    before->link = b->count - mark;
    yytree_put(b, kind, start, last->end, YYTREE_HAS_CHILDREN);
  }
}

/* Gives a field to each node after `mark`, up to `last`, that has none. */
static YYLR_INLINE void yytree_label(yytree_builder *b, unsigned mark, unsigned last, unsigned field) {
  while (mark < last) {
    yytree_node *const yyn = b->nodes + (mark += b->nodes[mark].link);
    if (YYTREE_FIELD(yyn)) continue;
    yyn->marks = YY_CAST(unsigned short, yyn->marks | field << YYTREE_FIELD_SHIFT);
#if XY_REPAIR
    if (YYLR_UNLIKELY(b->keeps_history)) b->labelled[b->label_count++ % YYLR_MAX_UNLABELLED] = mark;
#endif
  }
}

/* `last` is the value of a rule's last symbol. */
static YYLR_INLINE void yytree_label_symbol(yytree_builder *b, const YYSTYPE *last, int from_end, unsigned field) {
  yytree_label(b, last[-from_end].start, from_end ? last[1 - from_end].start : b->count - 1, field);
}

/* Builds what a rule of `length` symbols makes, and gives its mark. A shape is a kind or 0, a count of fields, and
   for each field how many symbols follow the one that has it, and its number. */
YYLR_NOINLINE static unsigned yytree_reduce(yytree_builder *b, const YYSTYPE *last, int length, size_t shape) {
  const unsigned kind = yytree_shapes[shape], mark = length ? last[1 - length].start : b->count - 1;
  unsigned fields = yytree_shapes[shape + 1];
  for (; fields; fields--, shape += 2)
    yytree_label_symbol(b, last, YY_CAST(int, yytree_shapes[shape + 2]), yytree_shapes[shape + 3]);
  if (kind) yytree_adopt(b, kind, mark);
  return mark;
}

/* For nodes that no rule makes. */
YYLR_NOINLINE static void yytree_adopt_slowly(yytree_builder *b, unsigned kind, unsigned mark) {
  yytree_adopt(b, kind, mark);
}

/* Puts the children of the node after `mark` in its place. */
static void yytree_dissolve(yytree_builder *b, unsigned mark) {
  yytree_node *const before = b->nodes + mark, *const yyn = before + before->link, *tail = before;
  if (yyn->marks & YYTREE_HAS_CHILDREN) {
    tail = yyn - 1;
    before->link = YY_CAST(unsigned, tail - before) - tail->link;
    tail->marks ^= YYTREE_IS_LAST;
  }
  tail->link = YY_CAST(unsigned, yyn - tail);
  if (yyn == b->nodes + --b->count) return;
  tail->link += yyn->link - 1;
  memmove(yyn, yyn + 1, YY_CAST(size_t, b->nodes + b->count - yyn) * sizeof *yyn);
}

#define YYTREE_LAST(b) ((b)->nodes + (b)->count - 1)
#define YYTREE_IS_STRAY(yyn) ((yyn)->kind == YYLR_ERROR_TOKEN && YYTREE_FIELD(yyn) == YYTREE_PUNCTUATION)

/* There must be room. */
YYLR_COLD static void yytree_adopt_as_error(yytree_builder *b, unsigned mark, unsigned field) {
  yytree_adopt_slowly(b, YYLR_ERROR_TOKEN, mark);
  yytree_label(b, mark, b->count - 1, field);
  b->error_mark = mark;
  b->has_errors = 1;
}

/* Puts a token that the parser drops in an error node, with those that were dropped just before it. */
YYLR_COLD static void yytree_add_stray(yytree_builder *b, unsigned kind, unsigned start, unsigned end) {
  unsigned mark = b->count - 1, field = YYTREE_PUNCTUATION;
  if (!yytree_reserve(b, 2)) return;
  if (YYTREE_LAST(b)->kind == YYLR_ERROR_TOKEN) {
    field = YYTREE_FIELD(YYTREE_LAST(b));
    yytree_dissolve(b, mark = b->error_mark);
  }
  yytree_put(b, kind, start, end, 0);
  yytree_adopt_as_error(b, mark, field);
}

static void yytree_pass_deleted(yytree_builder *b, unsigned offset) {
  while (b->passed < b->deleted_count && b->deleted[b->passed].end <= offset) {
    const yytree_node *const yyn = b->deleted + b->passed++;
    yytree_add_stray(b, yyn->kind, yyn->start, yyn->end);
  }
}

/* A token's value is its span. That of one which a repair has inserted runs backwards. */
#define YYTREE_IS_INSERTED(value) ((value).start > (value).end)

YYLR_NOINLINE static unsigned yytree_shift_slowly(yytree_builder *b, unsigned kind, unsigned start, unsigned end) {
  const int is_inserted = start > end;
  if (!is_inserted) yytree_pass_deleted(b, start);
  if (!yytree_reserve(b, 1)) return b->count - 1;
  if (is_inserted) {
    yytree_put(b, kind, YYTREE_LAST(b)->end, YYTREE_LAST(b)->end, YYTREE_IS_MISSING);
    b->has_errors = 1;
  } else {
    yytree_put(b, kind, start, end, 0);
  }
  return b->count - 2;
}

/* Gives the token's mark. */
static YYLR_INLINE unsigned yytree_shift(yytree_builder *b, int kind, unsigned start, unsigned end) {
  const unsigned count = b->count;
  YYLR_MERGE(start);
  if (YYLR_UNLIKELY(count >= b->quick_room)) return yytree_shift_slowly(b, YY_CAST(unsigned, kind), start, end);
  yytree_put(b, YY_CAST(unsigned, kind), start, end, 0);
  return count - 1;
}
#if XY_REPAIR

/* The tokens before this one may have yet to be shifted. */
static void yytree_delete(yytree_builder *b, int kind, YYSTYPE value) {
  yytree_node *yyn = b->deleted;
  if (YYTREE_IS_INSERTED(value)) return;
  if (b->deleted_count == b->deleted_room) yyn = yytree_enlarge(b, yyn, &b->deleted_room, 2);
  if (!yyn) return;
  b->deleted = yyn;
  for (yyn += b->deleted_count++; yyn > b->deleted + b->passed && yyn[-1].start > value.start; yyn--) *yyn = yyn[-1];
  yyn->kind = YY_CAST(unsigned short, kind);
  yyn->start = value.start;
  yyn->end = value.end;
}
#endif

YYLR_COLD static void yytree_discard(yytree_builder *b, int kind, YYSTYPE value) {
  if (YYTREE_IS_INSERTED(value)) return;
  yytree_pass_deleted(b, value.start);
  yytree_add_stray(b, YY_CAST(unsigned, kind), value.start, value.end);
}

/* Makes the node of `error`, and gives its mark. */
YYLR_COLD static unsigned yytree_recover(yytree_builder *b) {
  const unsigned last = b->count - 1;
  const unsigned mark = b->popped_mark != ~0U ? b->popped_mark : YYTREE_IS_STRAY(YYTREE_LAST(b)) ? b->error_mark : last;
  if (!yytree_reserve(b, 1)) return last;
  if (YYTREE_LAST(b)->kind == YYLR_ERROR_TOKEN && mark + b->nodes[mark].link == last) yytree_dissolve(b, mark);
  yytree_adopt_as_error(b, mark, 0);
  return mark;
}

/* If the start symbol has left one node beside stray tokens, gives its kind, for the root to take its place. */
static unsigned yytree_dissolve_only_phrase(yytree_builder *b, unsigned mark, unsigned otherwise) {
  unsigned before = 0, kind = 0, count = 0;
  for (; mark < b->count - 1; mark += b->nodes[mark].link) {
    const yytree_node *const yyn = b->nodes + mark + b->nodes[mark].link;
    if (!YYTREE_IS_STRAY(yyn)) before = mark, kind = yyn->kind, count++;
  }
  if (count != 1 || kind < YYTREE_TOKENS) return otherwise;
  yytree_dissolve(b, before);
  return kind;
}

#if XY_NAMED_SKIPS
#include "tree/skips.c"

#endif
/* Leaves the tree with the scanner, and returns 0 if there is none. `held` is the token that a parse has failed at. */
static int yytree_finish(yytree_builder *b, yyscanner *yyscan, int is_accepted, const YYSTYPE *held) {
  const unsigned mark = YYTREE_HAS_SELECTOR && b->count > 1;
  const size_t length = yytree_read_rest(yyscan);
  if (yyscan->failure || length >= ~0U || b->is_exhausted) return 0;
  if (!is_accepted) {
    unsigned rest = held && !YYTREE_IS_INSERTED(*held) ? held->start : 0;
    if (rest < YYTREE_LAST(b)->end) rest = YYTREE_LAST(b)->end;
    yytree_pass_deleted(b, rest);
    if (!yytree_reserve(b, 3) || b->is_exhausted) return 0;
    if (rest < length) yytree_put(b, YYLR_UNDEFINED_TOKEN, rest, YY_CAST(unsigned, length), 0);
    yytree_adopt_as_error(b, mark, 0);
  } else {
    unsigned start = 0;
    while (mark && yytree_selector[start] != b->nodes[1].kind) start++;
    /* The end of the input gives way to the root. */
    if (!yytree_reserve(b, 1)) return 0;
    b->count--;
    yytree_adopt_slowly(b, yytree_dissolve_only_phrase(b, mark, yytree_root_kind[start]), mark);
  }
  YYTREE_LAST(b)->start = 0;
  YYTREE_LAST(b)->end = YY_CAST(unsigned, length);
  YYTREE_LAST(b)->marks |= YYTREE_IS_LAST;
#if XY_NAMED_SKIPS
  if (!yytree_add_skips(b, yyscan)) return 0;
#endif
  /* Where the root's parent would be. */
  yytree_put(b, 0, 0, 0, 0);
  if (!yytree_keep(yyscan, b->nodes, b->count - 2, b->has_errors)) return 0;
  b->nodes = &b->first;
  return 1;
}
