/* Not ours: swap */
/* The tokens that were read ahead, with their values and locations. */

#ifndef YYMAXLOOKAHEAD
#define YYMAXLOOKAHEAD 10000
#if XY_SPLITS
#define YYLR_LOOKAHEAD_IS_DEFAULT
#endif
#endif

/* What may come in place of an action: requests to the driver, and outcomes of the recogniser. */
#define YYLR_UNDECIDED (~0u)
#define YYLR_OUT_OF_ROOM (~1u)
#if XY_SPLITS
#define YYLR_RECOGNISED (~2u)
#define YYLR_ALL_FAILED (~3u)
#define YYLR_AMBIGUOUS (~4u)
#define YYLR_MUST_ASK (~5u)
#define YYLR_MUST_MERGE (~6u)
#define YYLR_MOVED (~7u)
#endif
#if XY_REPAIR
#define YYLR_REPAIRED (~8u)
#define YYLR_UNREPAIRED (~9u)
#define YYLR_MUST_REPARSE (~10u)
#endif
#define YYLR_FIRST_REQUEST (~10u)

/* The token that has `index` others before it. */
static yylr_queued *yylr_peek(const yylr_queue *queue, size_t index) {
  yylr_queued *ring = queue->ring;
  YYLR_OPAQUE(ring);
  return &ring[(queue->front + index) & (queue->size - 1)];
}

static void yylr_fill(yylr_queued *entry, int code, YYSTYPE *value YYLR_AT(YYLTYPE const *location)) {
  YYLR_MOVE(entry->value, *value);
  entry->code = code;
  YYLR_WITH_LOCATIONS(entry->location = *location);
}

static void yylr_move_entry(yylr_queued *to, yylr_queued *from) {
#if XY_CHECKPOINTS
  int index;
  for (index = 0; index < YYLR_CHECKPOINTS; index++) to->verdicts[index] = from->verdicts[index];
#endif
#if XY_MERGES && XY_PHRASES
  to->takers = from->takers;
#endif
  YYLR_WITH_NOTES(to->note = from->note);
  yylr_fill(to, from->code, &from->value YYLR_AT(&from->location));
}

YYLR_NOINLINE static int yylr_grow_queue(yylr_queue *queue, size_t more_tokens) {
  size_t size = queue->size;
  size_t index;
  yylr_queued *ring;
  while (size < queue->count + more_tokens) size *= 2;
#if XY_CXX
  yylr_array<yylr_queued> heap(size);
  ring = heap.items;
#else
  ring = YYLR_MOVABLE ? YY_CAST(yylr_queued *, YYMALLOC(size * sizeof *ring)) : YY_NULLPTR;
  if (!ring) return 0;
#endif
  for (index = 0; index < queue->count; index++)
    yylr_move_entry(&ring[(queue->front + index) & (size - 1)], yylr_peek(queue, index));
#if XY_CXX
  heap.swap(queue->heap);
#else
  if (queue->ring != queue->first_ring) YYFREE(queue->ring);
#endif
  queue->ring = ring;
  queue->size = size;
  return 1;
}

/* Makes room for more tokens, or returns 0. */
static int yylr_reserve(yylr_queue *queue, size_t more_tokens) {
  return queue->count + more_tokens <= queue->size || yylr_grow_queue(queue, more_tokens);
}

/* Adds a token at the front or the back, where room was reserved. */
static void yylr_enqueue(yylr_queue *queue, int at_front, int code, YYSTYPE *value YYLR_AT(YYLTYPE const *location)) {
  yylr_queued *entry;
  entry = yylr_peek(queue, at_front ? queue->size - 1 : queue->count);
  yylr_fill(entry, code < 0 ? 0 : code, value YYLR_AT(location));
  if (at_front) queue->front--;
  queue->count++;
#if XY_MERGES && XY_PHRASES
  entry->takers = 0;
#endif
#if XY_CHECKPOINTS
  {
    int checkpoint;
    for (checkpoint = 0; checkpoint < YYLR_CHECKPOINTS; checkpoint++) entry->verdicts[checkpoint] = 0;
  }
#endif
}

/* The entry is good until the next one is added. */
static yylr_queued *yylr_dequeue(yylr_queue *queue) {
  yylr_queued *entry = yylr_peek(queue, 0);
  queue->front++;
  queue->count--;
  return entry;
}

static void yylr_discard_queue(yylr_queue *queue XY_MORE_FORMALS) {
  XY_USE_PARAMS
  while (queue->count) {
    yylr_queued *entry = yylr_dequeue(queue);
    YY_USE(entry);
    YYLR_DISCARD("Cleanup: discarding lookahead", YYLR_TOKEN(entry->code), &entry->value, &entry->location);
  }
}

#define YYLR_NEWEST yylr_peek(&ps->queue, ps->queue.count - 1)

/* Gives yylval and yylloc what they held when a queued token was read. */
#define YYLR_RECALL(entry) \
  do { \
    YYLR_PEEK_VALUE(yylval, (entry)->value); \
    YYLR_WITH_LOCATIONS(yylloc = (entry)->location); \
  } while (0)

/* Makes a queued token the lookahead. */
#define YYLR_HOLD(entry) \
  do { \
    YYLR_MOVE(yylval, (entry)->value); \
    YYLR_SET_CHAR((entry)->code); \
    YYLR_WITH_NOTES(YYLR_HELD_NOTE = (entry)->note); \
    YYLR_WITH_LOCATIONS(yylloc = (entry)->location); \
  } while (0)

/* The same for a while, with the token's place in the queue kept for it. */
#if XY_CXX
#define YYLR_BORROW(entry) \
  do { \
    YYLR_HOLD(entry); \
    (entry)->code = YYLR_UNDEFINED_CODE; \
  } while (0)
#define YYLR_GIVE_BACK(entry) \
  do { \
    yylr_fill(entry, yychar, &yylval YYLR_AT(&yylloc)); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)
#else
#define YYLR_BORROW YYLR_HOLD
#define YYLR_GIVE_BACK(entry) yyclearin
#endif

/* Moves the front of the queue to yychar. */
#define YYLR_DEQUEUE() \
  do { \
    yylr_queued *front_entry = yylr_dequeue(&ps->queue); \
    YYLR_HOLD(front_entry); \
  } while (0)

/* Moves yychar to the front or the back of the queue. */
#define YYLR_ENQUEUE(at_front) \
  do { \
    YYSCAN_LINES_ON_DEMAND(yylloc); \
    if (!yylr_reserve(&ps->queue, 1)) goto exhausted; \
    yylr_enqueue(&ps->queue, at_front, yychar, &yylval YYLR_AT(&yylloc)); \
    YYLR_WITH_NOTES(yylr_peek(&ps->queue, (at_front) ? 0 : ps->queue.count - 1)->note = YYLR_HELD_NOTE); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)
