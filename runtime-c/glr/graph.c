/* The graph-structured stack, and the forest of readings that its edges hold. */

#ifndef YYMAXSPLIT
#define YYMAXSPLIT 0x10000000
#endif

#define YYLR_NODE(index) s->nodes.at[index]
#define YYLR_EDGE(index) s->edges.at[index]
#define YYLR_LINK(index) s->links.at[index]
#define YYLR_MIXED (~0u)

/* Returns a larger block with the same records, or the old one if it cannot, or would pass `limit` bytes in all. */
YYLR_COLD static void *yylr_grow_vector(yylr_recogniser *s, void *old, unsigned *room, size_t size, size_t limit) {
  size_t more = *room ? *room : 32;
  size_t spare = limit > s->bytes ? (limit - s->bytes) / size : 0;
  void *yynew = YY_NULLPTR;
  /* Half of what is left stays for the other vectors. */
  if (more > spare / 2) more = spare / 2;
  if (more > *room / 8 + 1 && *room < YYLR_MIXED / 4) yynew = yylr_reallocate(old, *room * size, (*room + more) * size);
  if (!yynew) {
    s->is_full = 1;
    return old;
  }
  *room += YY_CAST(unsigned, more);
  s->bytes += more * size;
  return yynew;
}

#define YYLR_RESERVE(type, vector, limit) \
  (!YYLR_UNLIKELY(s->vector.count >= s->vector.room) || \
   (s->vector.at = YY_CAST(type *, yylr_grow_vector(s, s->vector.at, &s->vector.room, sizeof(type), limit)), \
    s->vector.count < s->vector.room))
/* Whether one more record fits. Only the graph has a limit: what is built can always be walked. */
#define YYLR_GRAPH_HAS_ROOM(type, vector) YYLR_RESERVE(type, vector, YYMAXSPLIT)
#define YYLR_WALK_HAS_ROOM(type, vector) YYLR_RESERVE(type, vector, ~YY_CAST(size_t, 0))

/* These return 0 if there is no room, and then nothing has changed but `is_full`. */
static YYLR_INLINE unsigned yylr_add_node(yylr_recogniser *s, unsigned state) {
  yylr_node *node;
  if (!YYLR_GRAPH_HAS_ROOM(yylr_node, nodes)) return 0;
  node = &YYLR_NODE(s->nodes.count);
  memset(node, 0, sizeof *node);
  node->state = state;
  return s->nodes.count++;
}

static YYLR_INLINE unsigned yylr_add_reading(yylr_recogniser *s, unsigned move, unsigned children) {
  yylr_edge *reading;
  if (!YYLR_GRAPH_HAS_ROOM(yylr_edge, edges)) return 0;
  reading = &YYLR_EDGE(s->edges.count);
  memset(reading, 0, sizeof *reading);
  reading->move = move;
  reading->children = children;
  return s->edges.count++;
}

static YYLR_INLINE void yylr_connect(yylr_recogniser *s, unsigned edge, unsigned from, unsigned to) {
  yylr_edge *yynew = &YYLR_EDGE(edge);
  yynew->from = from;
  yynew->to = to;
  yynew->sibling = YYLR_NODE(from).edges;
  yynew->rival = YYLR_NODE(to).incoming;
  YYLR_NODE(from).edges = YYLR_NODE(to).incoming = edge;
}

static unsigned yylr_add_real_node(yylr_parser *ps, unsigned depth) {
  yylr_recogniser *s = &ps->split;
  unsigned node = yylr_add_node(s, YYLR_STATE_AT(ps->states + (depth - 1)));
  if (node) YYLR_NODE(node).depth = depth;
  return node;
}

/* The newest edge that leaves a node. */
static unsigned yylr_edges_of(yylr_parser *ps, unsigned node) {
  yylr_recogniser *s = &ps->split;
  if (!YYLR_NODE(node).edges && YYLR_NODE(node).depth > 1) {
    unsigned below = yylr_add_real_node(ps, YYLR_NODE(node).depth - 1);
    unsigned edge = below ? yylr_add_reading(s, YYLR_FAIL, 0) : 0;
    if (!edge) return 0;
    yylr_connect(s, edge, node, below);
  }
  return YYLR_NODE(node).edges;
}

/* It leads to an older node, and is on the way of yacc's default reading if the node is. */
static unsigned yylr_oldest(const yylr_recogniser *s, unsigned edge) {
  while (YYLR_EDGE(edge).sibling) edge = YYLR_EDGE(edge).sibling;
  return edge;
}

#define YYLR_BELOW(node) YYLR_EDGE(yylr_oldest(s, YYLR_NODE(node).edges)).to
#define YYLR_IS_REAL(edge) (YYLR_EDGE(edge).move == YYLR_FAIL)
#define YYLR_DEFAULT_MOVE(action) ((action) > YYLR_FAIL ? YYLR_CHOICE(YYLR_FORK(action), 0) : (action))

/* The token after the nodes of a level. It stays in its place in the ring once it has left the queue. */
static yylr_queued *yylr_token_at(const yylr_parser *ps, unsigned level) {
  return yylr_peek(&ps->queue, ps->split.front + level - ps->queue.front);
}
#if XY_NESTED || XY_PREDICATES

/* The node in which a move was chosen: the one above its last symbol. */
static unsigned yylr_mover(const yylr_recogniser *s, unsigned bottom, unsigned link) {
  for (; link; link = YYLR_LINK(link).next) bottom = YYLR_EDGE(YYLR_LINK(link).edge).from;
  return bottom;
}
#endif

static YYLR_INLINE int yylr_push_frame(yylr_recogniser *s, unsigned edge) {
  yylr_frame *frame;
  if (!YYLR_WALK_HAS_ROOM(yylr_frame, frames)) return 0;
  frame = &s->frames.at[s->frames.count++];
  memset(frame, 0, sizeof *frame);
  frame->edge = edge;
  return 1;
}
