/* The graph-structured stack, and the forest of readings that its edges hold. */

#ifndef YYMAXSPLIT
#define YYMAXSPLIT 0x10000000
#endif

#define YYLR_NODE(yyindex) yys->yynodes.yyat[yyindex]
#define YYLR_EDGE(yyindex) yys->yyedges.yyat[yyindex]
#define YYLR_LINK(yyindex) yys->yylinks.yyat[yyindex]
#define YYLR_MIXED (~0u)

/* A large block can often grow in place, which spares touching its pages twice. */
static void *yylr_reallocate(void *yyold, size_t yyold_size, size_t yysize) {
#ifdef YYLR_HAS_REALLOC
  YY_USE(yyold_size);
  return realloc(yyold, yysize);
#else
  void *yynew = YYMALLOC(yysize);
  if (yynew && yyold) {
    memcpy(yynew, yyold, yyold_size);
    YYFREE(yyold);
  }
  return yynew;
#endif
}

/* Returns a larger block with the same records, or the old one if it cannot, or would pass yylimit bytes in all. */
YYLR_COLD static void *yylr_grow_vector(yylr_recogniser *yys, void *yyold, unsigned *yyroom, size_t yysize,
                                        size_t yylimit) {
  size_t yymore = *yyroom ? *yyroom : 32;
  size_t yyspare = yylimit > yys->yybytes ? (yylimit - yys->yybytes) / yysize : 0;
  void *yynew = YY_NULLPTR;
  /* Half of what is left stays for the other vectors. */
  if (yymore > yyspare / 2) yymore = yyspare / 2;
  if (yymore > *yyroom / 8 + 1 && *yyroom < YYLR_MIXED / 4)
    yynew = yylr_reallocate(yyold, *yyroom * yysize, (*yyroom + yymore) * yysize);
  if (!yynew) {
    yys->yyis_full = 1;
    return yyold;
  }
  *yyroom += YY_CAST(unsigned, yymore);
  yys->yybytes += yymore * yysize;
  return yynew;
}

#define YYLR_RESERVE(yytype, yyvector, yylimit) \
  (!YYLR_UNLIKELY(yys->yyvector.yycount >= yys->yyvector.yyroom) || \
   (yys->yyvector.yyat = YY_CAST( \
        yytype *, yylr_grow_vector(yys, yys->yyvector.yyat, &yys->yyvector.yyroom, sizeof(yytype), yylimit)), \
    yys->yyvector.yycount < yys->yyvector.yyroom))
/* Whether one more record fits. Only the graph has a limit: what is built can always be walked. */
#define YYLR_GRAPH_HAS_ROOM(yytype, yyvector) YYLR_RESERVE(yytype, yyvector, YYMAXSPLIT)
#define YYLR_WALK_HAS_ROOM(yytype, yyvector) YYLR_RESERVE(yytype, yyvector, ~YY_CAST(size_t, 0))

/* These return 0 if there is no room, and then nothing has changed but yyis_full. */
static YYLR_INLINE unsigned yylr_add_node(yylr_recogniser *yys, unsigned yystate) {
  yylr_node *yynode;
  if (!YYLR_GRAPH_HAS_ROOM(yylr_node, yynodes)) return 0;
  yynode = &YYLR_NODE(yys->yynodes.yycount);
  memset(yynode, 0, sizeof *yynode);
  yynode->yystate = yystate;
  return yys->yynodes.yycount++;
}

static YYLR_INLINE unsigned yylr_add_reading(yylr_recogniser *yys, unsigned yymove, unsigned yychildren) {
  yylr_edge *yyreading;
  if (!YYLR_GRAPH_HAS_ROOM(yylr_edge, yyedges)) return 0;
  yyreading = &YYLR_EDGE(yys->yyedges.yycount);
  memset(yyreading, 0, sizeof *yyreading);
  yyreading->yymove = yymove;
  yyreading->yychildren = yychildren;
  return yys->yyedges.yycount++;
}

static YYLR_INLINE void yylr_connect(yylr_recogniser *yys, unsigned yyedge, unsigned yyfrom, unsigned yyto) {
  yylr_edge *yynew = &YYLR_EDGE(yyedge);
  yynew->yyfrom = yyfrom;
  yynew->yyto = yyto;
  yynew->yysibling = YYLR_NODE(yyfrom).yyedges;
  yynew->yyrival = YYLR_NODE(yyto).yyincoming;
  YYLR_NODE(yyfrom).yyedges = YYLR_NODE(yyto).yyincoming = yyedge;
}

static unsigned yylr_add_real_node(yylr_parser *yyps, unsigned yydepth) {
  yylr_recogniser *yys = &yyps->yysplit;
  unsigned yynode = yylr_add_node(yys, YYLR_STATE_AT(yyps->yystates + (yydepth - 1)));
  if (yynode) YYLR_NODE(yynode).yydepth = yydepth;
  return yynode;
}

/* The newest edge that leaves a node. */
static unsigned yylr_edges_of(yylr_parser *yyps, unsigned yynode) {
  yylr_recogniser *yys = &yyps->yysplit;
  if (!YYLR_NODE(yynode).yyedges && YYLR_NODE(yynode).yydepth > 1) {
    unsigned yybelow = yylr_add_real_node(yyps, YYLR_NODE(yynode).yydepth - 1);
    unsigned yyedge = yybelow ? yylr_add_reading(yys, YYLR_FAIL, 0) : 0;
    if (!yyedge) return 0;
    yylr_connect(yys, yyedge, yynode, yybelow);
  }
  return YYLR_NODE(yynode).yyedges;
}

/* It leads to an older node, and is on the way of yacc's default reading if the node is. */
static unsigned yylr_oldest(const yylr_recogniser *yys, unsigned yyedge) {
  while (YYLR_EDGE(yyedge).yysibling) yyedge = YYLR_EDGE(yyedge).yysibling;
  return yyedge;
}

#define YYLR_BELOW(yynode) YYLR_EDGE(yylr_oldest(yys, YYLR_NODE(yynode).yyedges)).yyto
#define YYLR_IS_REAL(yyedge) (YYLR_EDGE(yyedge).yymove == YYLR_FAIL)
#define YYLR_DEFAULT_MOVE(yyaction) ((yyaction) > YYLR_FAIL ? YYLR_CHOICE(YYLR_FORK(yyaction), 0) : (yyaction))

/* The token after the nodes of a level. It stays in its place in the ring once it has left the queue. */
static yylr_queued *yylr_token_at(const yylr_parser *yyps, unsigned yylevel) {
  return yylr_peek(&yyps->yyqueue, yyps->yysplit.yyfront + yylevel - yyps->yyqueue.yyfront);
}
#if XY_NESTED || XY_PREDICATES

/* The node in which a move was chosen: the one above its last symbol. */
static unsigned yylr_mover(const yylr_recogniser *yys, unsigned yybottom, unsigned yylink) {
  for (; yylink; yylink = YYLR_LINK(yylink).yynext) yybottom = YYLR_EDGE(YYLR_LINK(yylink).yyedge).yyfrom;
  return yybottom;
}
#endif

static YYLR_INLINE int yylr_push_frame(yylr_recogniser *yys, unsigned yyedge) {
  yylr_frame *yyframe;
  if (!YYLR_WALK_HAS_ROOM(yylr_frame, yyframes)) return 0;
  yyframe = &yys->yyframes.yyat[yys->yyframes.yycount++];
  memset(yyframe, 0, sizeof *yyframe);
  yyframe->yyedge = yyedge;
  return 1;
}
