/* What is said of the phrase that the walk has found ambiguous. Its frame is the newest. */

#define YYLR_AMBIGUOUS_FRAME (s->frames.at[s->frames.count - 1])
#if XY_LOCATIONS && XY_PURE

/* The location of a symbol of the real stack, which an earlier reading may have popped. */
static YYLTYPE const *yylr_real_location(const yylr_parser *ps, unsigned edge) {
  const yylr_recogniser *s = &ps->split;
#if XY_MERGES
  if (YYLR_EDGE(edge).slot) return &YYLR_KEPT(YYLR_EDGE(edge).slot)->location;
#endif
  return ps->locations + (YYLR_NODE(YYLR_EDGE(edge).from).depth - 1);
}

/* Gives `ends`[0] the location of the symbol before the phrase, and `ends`[1] and `ends`[2] those of its first and
   last symbol. Returns how many of those two it has set: the first is not set if an empty rule starts the phrase. */
static int yylr_locate_ambiguity(const yylr_parser *ps, YYLTYPE *ends) {
  const yylr_recogniser *s = &ps->split;
  unsigned edge = YYLR_AMBIGUOUS_FRAME.edge;
  const yylr_node *above = &YYLR_NODE(YYLR_EDGE(edge).from);
  const yylr_node *below = &YYLR_NODE(YYLR_EDGE(edge).to);
  ends[0] = ps->locations[YYLR_AMBIGUOUS_FRAME.base - 1];
  if (above->level == below->level && !YYLR_LIES_BELOW_SPLIT(below)) return 0;
  ends[2] = above->level ? yylr_token_at(ps, above->level - 1)->location : *yylr_real_location(ps, YYLR_NODE(1).edges);
  while (YYLR_EDGE(YYLR_NEWEST_READING(edge)).children)
    edge = YYLR_LINK(YYLR_EDGE(YYLR_NEWEST_READING(edge)).children).edge;
  if (YYLR_IS_REAL(edge)) ends[1] = *yylr_real_location(ps, edge);
  else if (YYLR_EDGE(edge).move < YYLR_REDUCE) ends[1] = yylr_token_at(ps, below->level)->location;
  else return 1;
  return 2;
}
#endif
#if YYDEBUG

/* Prints one line of a reading's tree, and leaves a frame for the symbols under it. */
static void yylr_print_branch(yylr_parser *ps, unsigned edge, unsigned reading, unsigned indent) {
  yylr_recogniser *s = &ps->split;
  const unsigned move = YYLR_EDGE(reading).move;
  const unsigned children = YYLR_EDGE(reading).children;
  while (indent--) YYFPRINTF(YYLR_STREAM, "  ");
  YYFPRINTF(YYLR_STREAM, "%s", YYLR_NAME(YYLR_SYMBOL_ABOVE(edge)));
  if (move >= YYLR_REDUCE && move != YYLR_FAIL)
    YYFPRINTF(YYLR_STREAM, " -> <Rule %d%s>", YY_CAST(int, move - YYLR_REDUCE), children ? "" : ", empty");
  YYFPRINTF(YYLR_STREAM, "\n");
  if (yylr_push_frame(s, edge)) s->frames.at[s->frames.count - 1].link = children;
}

static void yylr_print_ambiguity(yylr_parser *ps) {
  yylr_recogniser *s = &ps->split;
  const unsigned phrase = YYLR_AMBIGUOUS_FRAME.edge;
  const unsigned bottom = s->frames.count;
  int option;
  YYFPRINTF(YYLR_STREAM, "Ambiguity detected.\n");
  for (option = 0; option < 2; option++) {
    YYFPRINTF(YYLR_STREAM, "Option %d,\n", option + 1);
    yylr_print_branch(ps, phrase, s->clash[option], 1);
    while (s->frames.count > bottom) {
      unsigned *link = &s->frames.at[s->frames.count - 1].link;
      if (*link) {
        const unsigned child = YYLR_LINK(*link).edge;
        *link = YYLR_LINK(*link).next;
        yylr_print_branch(ps, child, YYLR_NEWEST_READING(child), s->frames.count - bottom + 1);
      } else {
        s->frames.count--;
      }
    }
    YYFPRINTF(YYLR_STREAM, "\n");
  }
}
#endif
