/* %merge needs the value of every reading, so here the walk makes all the moves, and the driver only
   runs them. A value that several readings need is computed once, and kept in `ps->kept`. The
   original goes to the first reading and copies to the others, so only it is ever destroyed. */

#define YYLR_KEPT(slot) yylr_peek(&ps->kept, (slot)-1)

#if XY_VARIANTS
static void yylr_copy_value(int kind, YYSTYPE *to, YYSTYPE const *from) {
  YY_USE(to);
  YY_USE(from);
  switch (kind) {
    XY_SHARED_CASES
    default: break;
  }
}
#else
#define yylr_copy_value(kind, to, from) (*(to) = *(from))
#endif
#if XY_LISTS

/* Each reading owns the arrays of its list, and so does a place that keeps one. Returns 0 if memory ran out. */
static int yylr_own_list(yylr_queued *kept, int kind) {
  size_t size;
  const int depth = yylr_list_depth(kind, &size);
  if (!depth) return 1;
  kept->code = kind;
  return yylr_copy_arrays(&kept->value, depth, size);
}
#else
#define yylr_own_list(kept, kind) 1
#define yylr_is_list(kind) YYLR_FALSE
#endif

/* Adds a place that holds nothing, and returns 1 + its index, or 0. A code that is not negative will be
   the kind of a value that the place owns. */
static unsigned yylr_add_slot(yylr_parser *ps) {
  if (!yylr_reserve(&ps->kept, 1)) return 0;
  yylr_peek(&ps->kept, ps->kept.count)->code = YYLR_NO_TOKEN;
#if XY_PHRASES
  yylr_peek(&ps->kept, ps->kept.count)->takers = 0;
#endif
  return YY_CAST(unsigned, ++ps->kept.count);
}

/* The next reading that is merged with this one, or 0. */
static unsigned yylr_merged_after(const yylr_recogniser *s, unsigned reading) {
  unsigned next = YYLR_EDGE(reading).other;
  while (next && YYLR_RANK(next) != YYLR_RANK(reading)) next = YYLR_EDGE(next).other;
  return next;
}

/* Counts the uses of each edge of a walk through the shared graph. Returns whether it has a merge, or -1 if memory
   ran out. */
static int yylr_count_uses(yylr_recogniser *s) {
  unsigned roots = s->frames.count;
  unsigned root;
  unsigned reading;
  unsigned link;
  int has_merge = 0;
  for (root = 0; root < roots; root++)
    if (!yylr_push_frame(s, s->frames.at[root].edge)) return -1;
  while (s->frames.count > roots) {
    reading = yylr_first_reading(s, s->frames.at[--s->frames.count].edge);
    if (reading == YYLR_AMBIGUOUS_EDGE) continue;
    has_merge |= yylr_merged_after(s, reading) != 0;
    for (; reading; reading = yylr_merged_after(s, reading))
      for (link = YYLR_EDGE(reading).children; link; link = YYLR_LINK(link).next)
        if (!YYLR_EDGE(YYLR_LINK(link).edge).uses++ && !yylr_push_frame(s, YYLR_LINK(link).edge)) return -1;
  }
  return has_merge;
}

/* Has the walk make every move, if it may meet a merge. Returns 0 if there is no room for that. */
static int yylr_plan_merges(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  const int has_merge = s->is_separate ? 1 : yylr_count_uses(s);
  unsigned level;
  if (has_merge <= 0) return !has_merge;
#if XY_LISTS
  if (s->is_separate && yylr_count_uses(s) < 0) return 0;
#endif
#if !XY_SHARES_VALUES
  /* The shared graph would give one value to actions that may each free it. */
  if (!s->is_separate) return 0;
#endif
  /* The first places are the tokens'. */
  for (level = 0; level < s->level; level++)
    if (!yylr_add_slot(ps)) return 0;
  s->open_merges = s->copies.count = 0;
  s->holds_token = 1;
  return s->is_merging = 1;
}

static int yylr_keep_copy(yylr_queued *to, int kind, YYSTYPE const *value YYLR_AT(YYLTYPE const *location)) {
  YY_USE(kind);
  yylr_copy_value(kind, &to->value, value);
  YYLR_WITH_LOCATIONS(to->location = *location);
  return yylr_own_list(to, kind);
}

/* Whether another reading may need the value of a phrase. In the shared graph an empty phrase is reduced anew for
   each, as its action may read the symbols before it. */
static int yylr_is_needed_again(const yylr_recogniser *s, unsigned edge) {
  const yylr_edge *phrase = &YYLR_EDGE(edge);
  const yylr_node *below = &YYLR_NODE(phrase->to);
  if (!s->open_merges || phrase->move < YYLR_REDUCE) return 0;
  /* A list is copied to be kept, which at each of its items would take quadratic time. */
  if (yylr_is_list(YYLR_SYMBOL_ABOVE(edge))) return phrase->uses > 1;
  if (s->is_separate || YYLR_IS_REAL(edge)) return 1;
  return phrase->uses > 1 && (YYLR_NODE(phrase->from).level > below->level || YYLR_LIES_BELOW_SPLIT(below));
}

/* Keeps the value of an edge, which is at `depth` in the stack, if it is needed again. */
static int yylr_share(yylr_parser *ps, unsigned edge, unsigned depth) {
  yylr_recogniser *s = &ps->split;
  yylr_edge *shared = &YYLR_EDGE(edge);
  if (!yylr_is_needed_again(s, edge)) return 1;
  if (!(shared->slot = yylr_add_slot(ps))) return 0;
  return yylr_keep_copy(YYLR_KEPT(shared->slot), YYLR_SYMBOL_ABOVE(edge),
                        ps->values + (depth - 1) YYLR_AT(ps->locations + (depth - 1)));
}

static unsigned yylr_push_copy(yylr_parser *ps, unsigned edge, unsigned slot) {
  yylr_recogniser *s = &ps->split;
  if (!YYLR_WALK_HAS_ROOM(unsigned, copies)) return YYLR_OUT_OF_ROOM;
  if (yylr_is_list(YYLR_SYMBOL_ABOVE(edge))) {
    /* It is copied by way of a new place, which destroys it if that fails. */
    const unsigned from = slot;
    if (!(slot = yylr_add_slot(ps))) return YYLR_OUT_OF_ROOM;
    if (!yylr_keep_copy(YYLR_KEPT(slot), YYLR_SYMBOL_ABOVE(edge),
                        &YYLR_KEPT(from)->value YYLR_AT(&YYLR_KEPT(from)->location)))
      return YYLR_OUT_OF_ROOM;
    YYLR_KEPT(slot)->code = YYLR_NO_TOKEN;
  }
  s->at = YYLR_EDGE(edge).from;
  s->holds_token = 0;
  YYLR_WITH_LOCATIONS(ps->locations[s->height] = YYLR_KEPT(slot)->location);
  yylr_copy_value(YYLR_SYMBOL_ABOVE(edge), ps->values + s->height, &YYLR_KEPT(slot)->value);
  ps->states[s->height++] = YYLR_ENTRY_OF(YYLR_NODE(s->at).state);
  s->copies.at[s->copies.count++] = s->height;
  return YYLR_MOVED;
}

#if XY_PHRASES
/* The place that keeps the value of a reading's symbol for other readings, if one does. A list is never shared. */
static yylr_queued *yylr_shared_value(yylr_parser *ps, unsigned link) {
  const yylr_recogniser *s = &ps->split;
  const unsigned edge = YYLR_LINK(link).edge;
  const yylr_edge *symbol = &YYLR_EDGE(edge);
  if (!s->open_merges || yylr_is_list(YYLR_SYMBOL_ABOVE(edge))) return YY_NULLPTR;
  if (symbol->move < YYLR_REDUCE) return YYLR_KEPT(YYLR_NODE(symbol->to).level + 1);
  return symbol->slot ? YYLR_KEPT(symbol->slot) : YY_NULLPTR;
}

/* The rule that is being reduced has no use for its symbol at `position`. If other readings share that value, it is
   destroyed when the walk ends, unless one of them takes it. Returns whether they do. */
YYLR_MAYBE_UNUSED static int yylr_defer_destruction(yylr_parser *ps, int position, int kind) {
  const yylr_recogniser *s = &ps->split;
  yylr_queued *shared;
  unsigned link;
  if (!s->is_merging || !position) return 0;
  link = YYLR_EDGE(s->frames.at[s->frames.count - 1].reading).children;
  if (position < 0) {
    unsigned each;
    for (position++, each = link; each; each = YYLR_LINK(each).next) position++;
  }
  while (--position) link = YYLR_LINK(link).next;
  if (!(shared = yylr_shared_value(ps, link))) return 0;
  shared->takers--;
  shared->code = kind;
  return 1;
}

#endif
/* The move of a reading whose symbols are on the stack. */
static unsigned yylr_make_move(yylr_parser *ps, yylr_frame *frame) {
  yylr_recogniser *s = &ps->split;
  unsigned move = YYLR_EDGE(frame->reading).move;
  unsigned level = YYLR_NODE(YYLR_EDGE(frame->edge).to).level;
#if XY_PHRASES
  unsigned link;
  for (link = YYLR_EDGE(frame->reading).children; link; link = YYLR_LINK(link).next)
    if (yylr_shared_value(ps, link)) yylr_shared_value(ps, link)->takers++;
#endif
  frame->is_made = 1;
  if (move < YYLR_REDUCE) {
    const yylr_queued *token = yylr_token_at(ps, level);
    if (level < ps->queue.front - s->front) return yylr_push_copy(ps, frame->edge, level + 1);
    if (s->open_merges &&
        !yylr_keep_copy(YYLR_KEPT(level + 1), YYLR_TOKEN(token->code), &token->value YYLR_AT(&token->location)))
      return YYLR_OUT_OF_ROOM;
  }
  s->holds_token = move >= YYLR_REDUCE && (s->holds_token || YYLR_NODE(s->at).state < YYLR_UNREAD);
  if (s->is_separate) s->holds_token = (YYLR_EDGE(frame->reading).traits & YYLR_SEES_TOKEN) != 0;
  s->at = YYLR_EDGE(frame->edge).from;
  while (s->copies.count && s->copies.at[s->copies.count - 1] > frame->base) s->copies.count--;
  s->height = frame->base + 1;
  return move;
}

/* Takes the value of a merged phrase's readings so far off the stack, and starts the next reading. */
static unsigned yylr_next_reading(yylr_parser *ps, yylr_frame *frame) {
  yylr_recogniser *s = &ps->split;
  if (!frame->held && !(frame->held = yylr_add_slot(ps))) return YYLR_OUT_OF_ROOM;
  yylr_fill(YYLR_KEPT(frame->held), YYLR_SYMBOL_ABOVE(frame->edge),
            ps->values + frame->base YYLR_AT(ps->locations + frame->base));
  s->height = frame->base;
  s->at = YYLR_EDGE(frame->edge).to;
  s->holds_token = !YYLR_NODE(s->at).level;
  frame->reading = yylr_merged_after(s, frame->reading);
  frame->link = YYLR_EDGE(frame->reading).children;
  frame->is_made = 0;
  return YYLR_MOVED;
}

/* What the driver is to do next: a shift, a reduction, or one of the codes above YYLR_FAIL. */
static unsigned yylr_next_step(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  while (s->frames.count) {
    yylr_frame *frame = &s->frames.at[s->frames.count - 1];
    if (!frame->reading) {
      if (!yylr_enter(s, frame)) return YYLR_AMBIGUOUS;
      s->open_merges += yylr_merged_after(s, frame->reading) != 0;
    }
    if (frame->link) {
      unsigned child = YYLR_LINK(frame->link).edge;
      frame->link = YYLR_LINK(frame->link).next;
      if (YYLR_EDGE(child).slot) return yylr_push_copy(ps, child, YYLR_EDGE(child).slot);
      if (YYLR_IS_REAL(child) ? !yylr_share(ps, child, YYLR_NODE(YYLR_EDGE(child).from).depth)
                              : !yylr_push_frame(s, child))
        return YYLR_OUT_OF_ROOM;
    } else if (!frame->is_made) {
      return yylr_make_move(ps, frame);
    } else if (frame->held && YYLR_KEPT(frame->held)->code >= 0) {
      return YYLR_MUST_MERGE;
    } else if (yylr_merged_after(s, frame->reading)) {
      return yylr_next_reading(ps, frame);
    } else {
      s->open_merges -= frame->held != 0;
      s->frames.count--;
      if (!yylr_share(ps, frame->edge, s->height)) return YYLR_OUT_OF_ROOM;
    }
  }
  return YYLR_UNDECIDED;
}

/* Releases what is kept. If the walk was cut short, pops the stack until no copy is left on it. Returns its depth. */
YYLR_NOINLINE static YYPTRDIFF_T yylr_end_merges(yylr_parser *owner, YYPTRDIFF_T depth XY_MORE_FORMALS) {
  yylr_recogniser *s = &owner->split;
  XY_USE_PARAMS
  s->is_merging = 0;
  for (; s->copies.count; depth--) {
    YYSTYPE *value = owner->values + (depth - 1);
    const int is_copy = YY_CAST(YYPTRDIFF_T, s->copies.at[s->copies.count - 1]) == depth;
    if (is_copy) s->copies.count--;
    if (!is_copy || yylr_is_list(YYLR_SYMBOL_AT(owner->states + (depth - 1))))
      YYLR_DESTRUCT("Cleanup: popping", YYLR_SYMBOL_AT(owner->states + (depth - 1)), value,
                    owner->locations + (depth - 1));
    YY_USE(value);
    YYLR_DROP(*value);
  }
  while (owner->kept.count) {
    yylr_queued *entry = yylr_dequeue(&owner->kept);
#if XY_PHRASES
    if (entry->takers) entry->code = YYLR_NO_TOKEN;
#endif
    if (entry->code >= 0) YYLR_DESTRUCT("Cleanup: incompletely merged", entry->code, &entry->value, &entry->location);
    YYLR_DROP(entry->value);
  }
  return depth;
}

/* The token that an action was shown is not the parser's to destroy. */
#define YYLR_HIDE_TOKEN() YYLR_SET_CHAR(YYLR_EMPTY)
