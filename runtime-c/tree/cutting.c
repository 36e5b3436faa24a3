/* Cuts a tree back to what it was some tokens ago, for a repair that edits one of those. */

YYLR_BEGIN_TYPES
/* How far a tree had grown just after a shift. */
typedef struct {
  unsigned last, label_count;
} yytree_extent;
YYLR_END_TYPES

static yytree_extent yytree_extent_of(const yytree_builder *b) {
  yytree_extent extent;
  extent.last = b->count - 1;
  extent.label_count = b->label_count;
  return extent;
}

static int yytree_can_cut_to(const yytree_builder *b, yytree_extent extent) {
  return !b->is_exhausted && b->label_count - extent.label_count <= YYLR_MAX_UNLABELLED;
}

static int yytree_starts_within(const YYSTYPE *symbol, yytree_extent extent) { return symbol->start < extent.last; }

/* Undoes all since `extent`, when the top `count` symbols had these values. */
static void yytree_cut_to(yytree_builder *b, yytree_extent extent, const YYSTYPE *symbols, size_t count) {
  yytree_node *const last = b->nodes + extent.last, *before, *yyn;
  size_t index;
  while (b->label_count != extent.label_count)
    b->nodes[b->labelled[--b->label_count % YYLR_MAX_UNLABELLED]].marks &= (1 << YYTREE_FIELD_SHIFT) - 1;
  for (index = 0; index < count; index++) {
    before = b->nodes + symbols[index].start;
    for (yyn = before + before->link; yyn > last;) yyn -= 1 + yyn[-1].link;
    before->link = YY_CAST(unsigned, yyn - before);
  }
  /* Empty nodes that have no parent lie at the end of the text before them. */
  for (index = 0; index < count; index++) {
    yyn = before = b->nodes + symbols[index].start;
    while (yyn + yyn->link < last && yyn[yyn->link].start == yyn[yyn->link].end) yyn += yyn->link;
    for (; yyn > before; yyn--) yyn->start = yyn->end = before->end;
  }
  last->link = 1;
  last->marks &= 0xFFFF ^ YYTREE_IS_LAST;
  b->count = extent.last + 1;
}
