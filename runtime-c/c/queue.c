/* The tokens that were read ahead, with their values and locations. */

#ifndef YYMAXLOOKAHEAD
#define YYMAXLOOKAHEAD 10000
#if XY_SPLITS
#define YYLR_LOOKAHEAD_IS_DEFAULT
#endif
#endif

/* The token that has yyindex others before it. */
static yylr_queued *yylr_peek(const yylr_queue *yyqueue, size_t yyindex) {
  yylr_queued *yyring = yyqueue->yyring;
  YYLR_OPAQUE(yyring);
  return &yyring[(yyqueue->yyfront + yyindex) & (yyqueue->yysize - 1)];
}

static void yylr_fill(yylr_queued *yyentry, int yycode, YYSTYPE *yyvalue YYLR_AT(YYLTYPE const *yylocation)) {
  YYLR_MOVE(yyentry->yyvalue, *yyvalue);
  yyentry->yycode = yycode;
  YYLR_WITH_LOCATIONS(yyentry->yylocation = *yylocation);
}

static void yylr_move_entry(yylr_queued *yyto, yylr_queued *yyfrom) {
#if XY_CHECKPOINTS
  int yyindex;
  for (yyindex = 0; yyindex < YYLR_CHECKPOINTS; yyindex++) yyto->yyverdicts[yyindex] = yyfrom->yyverdicts[yyindex];
#endif
#if XY_MERGES && XY_PHRASES
  yyto->yytakers = yyfrom->yytakers;
#endif
  YYLR_WITH_NOTES(yyto->yynote = yyfrom->yynote);
  yylr_fill(yyto, yyfrom->yycode, &yyfrom->yyvalue YYLR_AT(&yyfrom->yylocation));
}

YYLR_NOINLINE static int yylr_grow_queue(yylr_queue *yyqueue, size_t yymore_tokens) {
  size_t yysize = yyqueue->yysize;
  size_t yyindex;
  yylr_queued *yyring;
  while (yysize < yyqueue->yycount + yymore_tokens) yysize *= 2;
#if XY_CXX
  yylr_array<yylr_queued> yyheap(yysize);
  yyring = yyheap.yyitems;
#else
  yyring = YYLR_MOVABLE ? YY_CAST(yylr_queued *, YYMALLOC(yysize * sizeof *yyring)) : YY_NULLPTR;
  if (!yyring) return 0;
#endif
  for (yyindex = 0; yyindex < yyqueue->yycount; yyindex++)
    yylr_move_entry(&yyring[(yyqueue->yyfront + yyindex) & (yysize - 1)], yylr_peek(yyqueue, yyindex));
#if XY_CXX
  yyheap.swap(yyqueue->yyheap);
#else
  if (yyqueue->yyring != yyqueue->yyfirst_ring) YYFREE(yyqueue->yyring);
#endif
  yyqueue->yyring = yyring;
  yyqueue->yysize = yysize;
  return 1;
}

/* Makes room for more tokens, or returns 0. */
static int yylr_reserve(yylr_queue *yyqueue, size_t yymore_tokens) {
  return yyqueue->yycount + yymore_tokens <= yyqueue->yysize || yylr_grow_queue(yyqueue, yymore_tokens);
}

/* Adds a token at the front or the back, where room was reserved. */
static void yylr_enqueue(yylr_queue *yyqueue, int yyat_front, int yycode,
                         YYSTYPE *yyvalue YYLR_AT(YYLTYPE const *yylocation)) {
  yylr_queued *yyentry;
  yyentry = yylr_peek(yyqueue, yyat_front ? yyqueue->yysize - 1 : yyqueue->yycount);
  yylr_fill(yyentry, yycode < 0 ? 0 : yycode, yyvalue YYLR_AT(yylocation));
  if (yyat_front) yyqueue->yyfront--;
  yyqueue->yycount++;
#if XY_MERGES && XY_PHRASES
  yyentry->yytakers = 0;
#endif
#if XY_CHECKPOINTS
  {
    int yycheckpoint;
    for (yycheckpoint = 0; yycheckpoint < YYLR_CHECKPOINTS; yycheckpoint++) yyentry->yyverdicts[yycheckpoint] = 0;
  }
#endif
}

/* The entry is good until the next one is added. */
static yylr_queued *yylr_dequeue(yylr_queue *yyqueue) {
  yylr_queued *yyentry = yylr_peek(yyqueue, 0);
  yyqueue->yyfront++;
  yyqueue->yycount--;
  return yyentry;
}

static void yylr_discard_queue(yylr_queue *yyqueue XY_MORE_FORMALS) {
  XY_USE_PARAMS
  while (yyqueue->yycount) {
    yylr_queued *yyentry = yylr_dequeue(yyqueue);
    YY_USE(yyentry);
    YYLR_DISCARD("Cleanup: discarding lookahead", YYLR_TOKEN(yyentry->yycode), &yyentry->yyvalue, &yyentry->yylocation);
  }
}

#define YYLR_NEWEST yylr_peek(&yyps->yyqueue, yyps->yyqueue.yycount - 1)

/* Gives yylval and yylloc what they held when a queued token was read. */
#define YYLR_RECALL(yyentry) \
  do { \
    YYLR_PEEK_VALUE(yylval, (yyentry)->yyvalue); \
    YYLR_WITH_LOCATIONS(yylloc = (yyentry)->yylocation); \
  } while (0)

/* Makes a queued token the lookahead. */
#define YYLR_HOLD(yyentry) \
  do { \
    YYLR_MOVE(yylval, (yyentry)->yyvalue); \
    YYLR_SET_CHAR((yyentry)->yycode); \
    YYLR_WITH_NOTES(YYLR_HELD_NOTE = (yyentry)->yynote); \
    YYLR_WITH_LOCATIONS(yylloc = (yyentry)->yylocation); \
  } while (0)

/* The same for a while, with the token's place in the queue kept for it. */
#if XY_CXX
#define YYLR_BORROW(yyentry) do { YYLR_HOLD(yyentry); (yyentry)->yycode = YYLR_UNDEFINED_CODE; } while (0)
#define YYLR_GIVE_BACK(yyentry) \
  do { yylr_fill(yyentry, yychar, &yylval YYLR_AT(&yylloc)); YYLR_SET_CHAR(YYLR_EMPTY); } while (0)
#else
#define YYLR_BORROW YYLR_HOLD
#define YYLR_GIVE_BACK(yyentry) yyclearin
#endif

/* Moves the front of the queue to yychar. */
#define YYLR_DEQUEUE() \
  do { yylr_queued *yyfront_entry = yylr_dequeue(&yyps->yyqueue); YYLR_HOLD(yyfront_entry); } while (0)

/* Moves yychar to the front or the back of the queue. */
#define YYLR_ENQUEUE(yyat_front) \
  do { \
    if (!yylr_reserve(&yyps->yyqueue, 1)) goto yyexhausted; \
    yylr_enqueue(&yyps->yyqueue, yyat_front, yychar, &yylval YYLR_AT(&yylloc)); \
    YYLR_WITH_NOTES(yylr_peek(&yyps->yyqueue, (yyat_front) ? 0 : yyps->yyqueue.yycount - 1)->yynote = YYLR_HELD_NOTE); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)
