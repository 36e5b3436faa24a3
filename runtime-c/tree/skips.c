/* The matches of a named %skip join the tree once it is done, so they cost the parser and its repairs nothing.
   Each becomes a child of the innermost node around it. The ends of the nodes never fall along their array,
   so the two lists merge by their ends. */

/* A failed parse leaves the rest of the text in one leaf, and a repair may scan a skip's text as a token. */
static unsigned yytree_drop_covered(const yytree_node *yyn, const yytree_node *yyroot, yyscan_skip *skips,
                                    unsigned count) {
  unsigned index, kept = 0;
  for (index = 0; index < count; index++) {
    while (yyn < yyroot && yyn->end <= skips[index].start) yyn++;
    if (yyn == yyroot || yyn->start >= skips[index].end) skips[kept++] = skips[index];
  }
  return kept;
}

/* The first skip from `low` on, and before `high`, that ends after `offset`. Otherwise `high`. */
static unsigned yytree_skip_after(const yyscan_skip *skips, unsigned low, unsigned high, unsigned offset) {
  if (low == high || skips[low].end > offset) return low;
  while (low < high) {
    const unsigned middle = low + (high - low) / 2;
    if (skips[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/* Links a node's children and the skips between them, as they will lie once all have moved. The first `count` skips
   end within the node or before it. */
static void yytree_relink(yytree_node *nodes, unsigned parent, yyscan_skip *skips, unsigned count) {
  unsigned child = nodes[parent].marks & YYTREE_HAS_CHILDREN ? parent - 1 - nodes[parent - 1].link : parent;
  unsigned next = yytree_skip_after(skips, 0, count, nodes[parent].start);
  unsigned before = 0, first = 0, place = 0, *link = &first;
  while (child < parent || next < count) {
    const unsigned last_place = place;
    unsigned *const last_link = link;
    if (child == parent || (next < count && skips[next].end <= nodes[child].start)) {
      while (nodes[before + 1].end < skips[next].end) before++;
      link = &skips[next++].link;
      place = before + next;
    } else {
      before = child;
      next = yytree_skip_after(skips, next, count, nodes[child].end);
      link = &nodes[child].link;
      place = child + next;
      child = nodes[child].marks & YYTREE_IS_LAST ? parent : child + *link;
      if (next < count) nodes[before].marks &= 0xFFFF ^ YYTREE_IS_LAST;
    }
    *last_link = place - last_place;
  }
  *link = place - first;
}

/* The last node is the root. Returns 0 if memory has run out. */
static int yytree_add_skips(yytree_builder *b, yyscanner *yyscan) {
  yyscan_skip *const skips = yyscan->skips;
  unsigned count = YY_CAST(unsigned, yyscan->skip_count), index = b->count - 1;
  yytree_node *nodes;
  yyscan->skip_count = 0;
  if (b->has_errors) count = yytree_drop_covered(b->nodes, b->nodes + index, skips, count);
  if (!count) return 1;
  while (b->room - b->count <= count)
    if (!yytree_reserve(b, count + 1)) return 0;
  nodes = b->nodes;
  b->count += count;
  for (; count; index--) {
    for (; count && skips[count - 1].end > nodes[index].end; count--) {
      yytree_node *const yyn = nodes + index + count;
      yyn->start = skips[count - 1].start;
      yyn->end = skips[count - 1].end;
      yyn->link = skips[count - 1].link;
      yyn->kind = YY_CAST(unsigned short, skips[count - 1].kind);
      yyn->marks = YYTREE_PUNCTUATION << YYTREE_FIELD_SHIFT;
    }
    if (count && skips[count - 1].end > nodes[index].start) yytree_relink(nodes, index, skips, count);
    nodes[index + count] = nodes[index];
  }
  /* The root may have had no child, and may now end in a skip. */
  YYTREE_LAST(b)->marks |= YYTREE_HAS_CHILDREN;
  YYTREE_LAST(b)[-1].marks |= YYTREE_IS_LAST;
  return 1;
}
