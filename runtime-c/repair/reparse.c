/* With a tree, correct input pays nothing for repair. The parser keeps no history, tests no token and locates none
   until the first error. It then parses again from the start, with the tree's leaves for tokens, so that no text is
   scanned twice. Up to the error it makes the same nodes in the same places, behind the leaves that it has read. */

YYLR_COLD static void yylr_keep_history(yylr_parser *ps) {
  ps->yytree_built.keeps_history = 1;
  ps->yytree_built.quick_room = 0;
#if XY_SEVERAL_STARTS
  ps->repair.next_snapshot = 1;
#else
  yylr_take_snapshot(ps, ps->states);
#endif
}

/* The queue has all the tokens that were read and not shifted. Returns 0 if memory has run out. */
YYLR_COLD YYLR_NOINLINE static int yylr_start_reparse(yylr_parser *ps) {
  yylr_reparse *const r = &ps->repair.reparse;
  yytree_builder *const b = &ps->yytree_built;
  if (b->is_exhausted || !yylr_reserve(&r->unshifted, ps->queue.count)) return 0;
  while (ps->queue.count) yylr_move_entry(yylr_peek(&r->unshifted, r->unshifted.count++), yylr_dequeue(&ps->queue));
  r->next = 1;
  for (r->end = b->count; r->end > 1 && b->nodes[r->end - 1].kind >= YYTREE_TOKENS;) r->end--;
#if XY_FALLBACKS
  r->next_keyword = 0;
#endif
#if XY_LOCATIONS
  r->counted = r->position.line = r->position.column = 0;
  r->leaf.location = *ps->locations;
#endif
  b->count = b->nodes->link = 1;
#if XY_SPLITS
  yylr_close_recogniser(&ps->split);
  yylr_open_recogniser(&ps->split);
#endif
#if XY_FORKS
  ps->repair.chosen_code = YYLR_EMPTY;
#endif
  yylr_keep_history(ps);
  return 1;
}

/* The next token to parse again. */
YYLR_NOINLINE static yylr_queued *yylr_reread(yylr_parser *ps, const yyscanner *yyscan) {
  yylr_reparse *const r = &ps->repair.reparse;
  const yytree_builder *const b = &ps->yytree_built;
  const yytree_node *yyn;
  if (r->next >= r->end) return yylr_dequeue(&r->unshifted);
  while (b->nodes[r->next].kind >= YYTREE_TOKENS) r->next++;
  yyn = b->nodes + r->next;
  r->leaf.code = yylr_code_of[yyn->kind];
#if XY_FALLBACKS
  if (r->next_keyword < b->passed && b->deleted[r->next_keyword].start == r->next)
    r->leaf.code = yylr_code_of[b->deleted[r->next_keyword++].kind];
#endif
  r->next++;
  YYLR_SET_SPAN(r->leaf.value, yyn->start, yyn->end);
#if XY_LOCATIONS
  r->position = yyscan_locate_span(yyscan, r->position, r->counted, yyn->start, yyn->end, &r->leaf.location);
  r->counted = yyn->end;
#else
  YY_USE(yyscan);
#endif
  return &r->leaf;
}

YYLR_NOINLINE static void yylr_record_leaf(yylr_parser *ps, const yy_state_t *top, int token,
                                           YYSTYPE span YYLR_AT(const YYLTYPE *place)) {
  YYLR_SHIFTED(&ps->repair.history, ps->repair.history.count)->value = span;
  yylr_record_shift(ps, top, yylr_code_of[token] YYLR_AT(place));
  if (ps->repair.history.count == ps->repair.next_snapshot) yylr_take_snapshot(ps, top);
}
#if XY_FALLBACKS

/* The last leaf may be a name that was read as the keyword `token`. Such leaves are listed as tokens that were deleted
   and passed, each with its index for a span. */
YYLR_NOINLINE static void yylr_note_keyword(yytree_builder *b, int token) {
  YYSTYPE index;
  if (b->keeps_history || YYTREE_LAST(b)->kind == token) return;
  YYLR_SET_SPAN(index, b->count - 1, b->count - 1);
  yytree_delete(b, token, index);
  b->passed = b->deleted_count;
}

#define YYLR_REPAIR_ON_LEAF() \
  if (yylr_fallback[YYLR_TOKEN(yychar)]) yylr_note_keyword(&ps->yytree_built, YYLR_TOKEN(yychar))
#endif

/* A trace shows each step once. */
#define YYLR_REPAIR_ON_START() (ps->repair.scanner = YYSCAN_OWN, YYLR_TRACING ? yylr_keep_history(ps) : (void)0)
#define YYLR_REPAIR_ON_SLOW_SHIFT() \
  if (YYLR_KEEPS_HISTORY) yylr_record_leaf(ps, top, lookahead, yylval YYLR_AT(&yylloc))

/* These two are the first and the last step of YYLR_GET_TOKEN. */
#define YYLR_REPAIR_ON_NEED() \
  if (YYLR_KEEPS_HISTORY && \
      (ps->repair.reparse.next < ps->repair.reparse.end || ps->repair.reparse.unshifted.count)) { \
    yylr_queued *const again = yylr_reread(ps, YYSCAN_OWN); \
    YYLR_HOLD(again); \
    YYLR_SPLIT_ON_READ(); \
    break; \
  }
#define YYLR_REPAIR_ON_GET() \
  if (YYLR_KEEPS_HISTORY) YYLR_WITH_LOCATIONS(YYSCAN_LINES_ON_DEMAND(yylloc))

/* For an error that no repair is sought for. A later one may be repaired. */
#define YYLR_REPAIR_ON_ERROR() \
  do { \
    const int held_code = yychar; \
    if (YYLR_KEEPS_HISTORY) break; \
    action = YYLR_FAIL; \
    if (held_code == YYLR_EMPTY) goto resolve; \
    YYLR_ENQUEUE(1); \
    yylr_peek(&ps->queue, 0)->code = held_code; \
    goto resolve; \
  } while (0)
#if XY_LENDS_LOCATIONS

/* A location that a pattern's action has changed cannot be found again, so the history starts with that token. */
#define YYLR_REPAIR_ON_CODE_READ() \
  if (YYLR_UNLIKELY(YYSCAN_OWN->has_own_locations)) goto yylr_decide_slowly
#define YYLR_REPAIR_ON_OWN_LOCATION() \
  if (YYLR_UNLIKELY(YYSCAN_OWN->has_own_locations)) YYLR_REPAIR_ON_ERROR()
#define YYLR_REPAIR_ON_READ_AHEAD() \
  if (YYLR_UNLIKELY(YYSCAN_OWN->has_own_locations) && !YYLR_KEEPS_HISTORY) action = YYLR_FAIL
#endif
