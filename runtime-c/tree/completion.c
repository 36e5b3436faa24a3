/* Not ours: leaving node */
/* The tokens that could stand at an offset. The leaves before it go through the tables again, along every fork. */

#if XY_CXX
XY_OPEN_NAMESPACE
namespace XY_SYNTAX_NAMESPACE {

#endif
XY_SKIP_TABLE

#define YYTREE_IS_READ(yyn) (yynode_is_token(yyn) && !yytree_is_skipped[(yyn)->kind])

/* Takes the stacks past a token. If it fits none, leaves them as they are and returns 0. */
static int yytree_feed(yylr_parser *ps, int kind) {
  yylr_probe *const p = &ps->probe;
  const unsigned first = p->first, count = p->count;
  if (kind == YYLR_ERROR_TOKEN) yylr_probe_level(ps, kind, 0);
  yylr_probe_past(ps, kind);
  if (p->first < p->count) return 1;
  p->first = first;
  p->count = count;
  return 0;
}

static void yytree_note_fits(yylr_parser *ps, unsigned char *fits) {
  const unsigned count = ps->probe.count;
  int kind;
  for (kind = 0; kind < YYTREE_TOKENS; kind++, ps->probe.count = count)
    if (kind != YYLR_ERROR_TOKEN && kind != YYLR_UNDEFINED_TOKEN && yylr_probe_level(ps, kind, 1)) fits[kind] = 1;
}

/* Feeds the leaves up to `last`, either as they were written or as they were mended. Returns whether all have fitted. */
static int yytree_feed_up_to(yylr_parser *ps, const yytree *t, const yynode *last, int is_mended) {
  yywalk w = yywalk_from(t->yyroot);
  yylr_start_probe(&ps->probe, 0, YYLR_START);
  if (YYTREE_HAS_SELECTOR) yytree_feed(ps, t->nodes[1].kind);
  while (last > t->nodes + YYTREE_HAS_SELECTOR && !ps->probe.is_exhausted && yytree_step(&w)) {
    const yynode *const yyn = w.node;
    if (w.leaving) continue;
    if (is_mended && yyn->kind == YYLR_ERROR_TOKEN && yyn < last) {
      if (!YYTREE_IS_STRAY(yyn)) yytree_feed(ps, YYLR_ERROR_TOKEN);
      w.leaving = 1;
    } else if (YYTREE_IS_READ(yyn) && (is_mended || !yynode_is_missing(yyn))) {
      if (!yytree_feed(ps, yyn->kind) && !is_mended) return 0;
      if (yyn == last) break;
    }
  }
  return 1;
}

int yytree_expected(const yytree *t, size_t offset, yykind_t *kinds, int room) {
  const yynode *const past = yytree_first_ending_after(t->nodes + 1, t->yyroot, offset), *last = past - 1;
  unsigned char fits[YYTREE_TOKENS] = {0};
  yylr_parser own, *const ps = &own;
  int kind, count = 0;
  ps->states = YY_NULLPTR;
  yylr_open_probe(&ps->probe);
  while (last > t->nodes + YYTREE_HAS_SELECTOR && !(YYTREE_IS_READ(last) && yynode_length(last))) last--;
  if (!yytree_feed_up_to(ps, t, last, 0)) yytree_feed_up_to(ps, t, last, 1);
  yytree_note_fits(ps, fits);
  /* The tokens with no text after that one depend on what comes next, so the new token may go before or after each. */
  while (++last < past)
    if (YYTREE_IS_READ(last) && !yynode_is_missing(last) && yytree_feed(ps, last->kind)) yytree_note_fits(ps, fits);
  if (ps->probe.cells != ps->probe.first_cells) YYFREE(ps->probe.cells);
  if (ps->probe.is_exhausted) return -1;
  for (kind = 0; kind < YYTREE_TOKENS; kind++)
    if (fits[kind] && count++ < room) kinds[count - 1] = YY_CAST(yykind_t, kind);
  return count;
}
#if XY_CXX
}
XY_CLOSE_NAMESPACE
#endif
