/* The replay: a walk through the winning reading, in the order of its moves, tells the driver what to
   do at each fork. The driver makes all the other moves by itself, and runs the actions as usual. */

/* Starts a walk through the oldest of `end`'s stacks. */
static int yylr_start_replay(yylr_recogniser *s, unsigned end, unsigned last_move) {
  unsigned edge;
  s->at = 1;
  s->end = end;
  s->last_move = last_move;
  for (; !YYLR_NODE(end).depth; end = YYLR_EDGE(edge).to)
    if (!yylr_push_frame(s, edge = yylr_oldest(s, YYLR_NODE(end).edges))) return 0;
  return 1;
}

/* What was recorded no longer holds, as the stack or the input has changed. */
static void yylr_end_replay(yylr_recogniser *s) {
  s->frames.count = s->end = 0;
  s->misfit = YYLR_NO_TOKEN;
#if XY_GLR
  s->uncounted = s->last_top = 0;
#endif
#if XY_PREDICATES
  s->was_allowed = 0;
#endif
}

/* Picks the reading of the walk's newest frame. Returns 0 at an ambiguity. */
static int yylr_enter(yylr_recogniser *s, yylr_frame *frame) {
#if XY_GLR
  unsigned depth = YYLR_NODE(YYLR_EDGE(frame->edge).to).depth;
  frame->base = depth ? depth : s->height;
  frame->reading = yylr_first_reading(s, frame->edge);
  if (frame->reading == YYLR_AMBIGUOUS_EDGE) return 0;
#else
  frame->reading = frame->edge;
#endif
  frame->link = YYLR_EDGE(frame->reading).children;
  return 1;
}

/* The next move that the driver cannot know by itself, or YYLR_UNDECIDED. Sets *`mover` to its node. */
static unsigned yylr_next_move(yylr_recogniser *s, unsigned *mover) {
  while (s->frames.count) {
    yylr_frame *frame = &s->frames.at[s->frames.count - 1];
    unsigned move;
    if (!frame->reading && !yylr_enter(s, frame)) return YYLR_AMBIGUOUS;
    if (frame->link) {
      unsigned child = YYLR_LINK(frame->link).edge;
      frame->link = YYLR_LINK(frame->link).next;
      if (YYLR_EDGE(child).traits & YYLR_CHOOSES) {
        if (!yylr_push_frame(s, child)) return YYLR_OUT_OF_ROOM;
      } else if (!YYLR_IS_REAL(child)) {
        s->at = YYLR_EDGE(child).from;
#if XY_GLR
        s->height++;
#endif
      }
      continue;
    }
    move = YYLR_EDGE(frame->reading).move;
    *mover = s->at;
    s->at = YYLR_EDGE(frame->edge).from;
#if XY_GLR
    s->height = frame->base + 1;
#endif
    s->frames.count--;
    if (YYLR_NODE(*mover).action > YYLR_FAIL || YYLR_HAS_PREDICATE(move)) return move;
  }
  *mover = s->end;
  s->end = 0;
  return *mover ? s->last_move : YYLR_UNDECIDED;
}

/* The choice that was recorded for the fork `action`, whose token is at the front of the queue. */
YYLR_NOINLINE static unsigned yylr_recall_choice(yylr_parser *ps, unsigned state, unsigned action) {
  yylr_recogniser *s = &ps->split;
  unsigned mover = 0;
  unsigned move = yylr_next_move(s, &mover);
  const yylr_node *node;
  if (move > YYLR_FAIL) return move;
  node = &YYLR_NODE(mover);
#if XY_NESTED
  if (node->chosen == YYLR_MIXED) move = YYLR_UNDECIDED;
#endif
#if XY_PREDICATES
  s->was_allowed = YYLR_HAS_PREDICATE(move);
#endif
  /* An action may have dropped a token, and then the parser is on another way. */
  if (node->state != state || node->action != action || s->front + node->level != ps->queue.front)
    move = YYLR_UNDECIDED;
  if (move == YYLR_UNDECIDED) yylr_end_replay(s);
  return move;
}
#if XY_GLR && !XY_TREE

/* How much of a stack that is `depth` deep, after `shifted` tokens, is as it will be at the end of the replay. */
static YYPTRDIFF_T yylr_finished_depth(const yylr_parser *ps, YYPTRDIFF_T depth, unsigned shifted) {
  const yylr_recogniser *s = &ps->split;
  YYPTRDIFF_T place = 0;
  unsigned node;
#if XY_MERGES
  /* A later reading has gone back over tokens that were shifted, but then the walk knows where the phrase starts. */
  if (s->is_merging) {
    const yylr_frame *frame = s->frames.at;
    while (!frame->reading) frame++;
    return YY_CAST(YYPTRDIFF_T, frame->base);
  }
#endif
  for (node = s->last_top; !YYLR_NODE(node).depth; node = YYLR_BELOW(node)) place++;
  place += YY_CAST(YYPTRDIFF_T, YYLR_NODE(node).depth);
  for (node = s->last_top; !YYLR_NODE(node).depth; node = YYLR_BELOW(node), place--)
    if (place <= depth && YYLR_NODE(node).level <= shifted &&
        YYLR_NODE(node).state == YYLR_STATE_AT(ps->states + (place - 1)))
      break;
  return place;
}
#endif
