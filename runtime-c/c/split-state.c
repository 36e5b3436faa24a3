/* What the recogniser keeps. Its records name each other by index, and 0 is none. */

/* The top of some stacks. A cell of the real stack gets a node once a reduction reaches it. */
typedef struct {
  /* Its state, and what that does on the token after it. */
  unsigned yystate;
  unsigned yyaction;
  /* How many tokens were shifted since the split. */
  unsigned yylevel;
  /* On the real stack, its place from 1. Otherwise 0. */
  unsigned yydepth;
  /* The newest of the edges that leave it and that reach it, and of the reductions that wait on it. */
  unsigned yyedges;
  unsigned yyincoming;
  unsigned yywaiting;
  unsigned yynext_shifter;
  /* What all its stacks have in common, or YYLR_MIXED. */
  unsigned yylabel;
#if XY_NESTED
  /* 1 + the move that all the surviving readings make here, or YYLR_MIXED. */
  unsigned yychosen;
  int yyis_alive;
#else
  /* While stacks are separate, how many of them end here, and how many nodes that some stack holds lie on this one. */
  unsigned yyholders;
#endif
} yylr_node;

/* A reading passes a fork or a predicate, so the replay must look into it; at some fork it leaves yacc's default.
   An edge is in a reading that has survived. A separate stack had looked at the next token when it made the move. */
enum { YYLR_CHOOSES = 1, YYLR_DEPARTS = 2, YYLR_SURVIVES = 4, YYLR_SEES_TOKEN = 8 };

/* A symbol between two nodes, with one reading of it. Each further reading is a record with no nodes. */
typedef struct {
  unsigned yyfrom;
  unsigned yyto;
  /* The next older edge with the same yyfrom, and with the same yyto. */
  unsigned yysibling;
  unsigned yyrival;
  /* The shift or reduction that made it, or YYLR_FAIL on the real stack; its first link; the next reading. */
  unsigned yymove;
  unsigned yychildren;
  unsigned yyother;
  /* Those of its first reading. */
  unsigned yytraits;
#if XY_NESTED
  /* If it leads to the real stack, the choice that its best reading made at the split. */
  unsigned yylabel;
#else
  /* The first of its readings, once they are in the order in which they are merged. */
  unsigned yyfirst;
#if XY_MERGES
  /* How many readings need its value, and 1 + the place where that is kept. */
  unsigned yyuses;
  unsigned yyslot;
#endif
#endif
} yylr_edge;

/* A reading's symbols, from left to right. */
typedef struct {
  unsigned yyedge;
  unsigned yynext;
} yylr_link;

/* A move under way. It has come down to yynode, and has yyleft more symbols to pop. */
typedef struct {
  unsigned yymove;
  unsigned yynode;
  unsigned yyleft;
  unsigned yychildren;
  unsigned yytraits;
} yylr_pop;

/* A move that has come down to a node which may yet get more edges. */
typedef struct {
  yylr_pop yypop;
  unsigned yynext;
} yylr_waiter;

#if XY_GLR
/* A separate stack that is making its moves, and the next choice to try at its fork. */
typedef struct {
  unsigned yystack;
  unsigned yychoice;
} yylr_turn;

#endif
/* An edge on the way of a walk through the forest: the reading that it is in, and that one's next link. */
typedef struct {
  unsigned yyedge;
  unsigned yyreading;
  unsigned yylink;
#if XY_GLR
  /* The depth of the stack below its symbol. */
  unsigned yybase;
#endif
#if XY_MERGES
  /* Whether the reading's move is made, and 1 + the place of the value of the readings before it. */
  unsigned yyis_made;
  unsigned yyheld;
#endif
} yylr_frame;

#define YYLR_VECTOR(yytype, yyname) \
  struct { \
    yytype *yyat; \
    unsigned yycount; \
    unsigned yyroom; \
  } yyname

typedef struct {
  YYLR_VECTOR(yylr_node, yynodes);
  YYLR_VECTOR(yylr_edge, yyedges);
  YYLR_VECTOR(yylr_link, yylinks);
  YYLR_VECTOR(yylr_pop, yypops);
  YYLR_VECTOR(yylr_waiter, yywaiters);
  YYLR_VECTOR(yylr_frame, yyframes);
  /* For each state, what may be its node in this level. */
  unsigned *yynode_of;
  size_t yybytes;
  int yyis_running;
  int yyis_full;
  /* Where in the queue the token of the split is, and the depth of the real stack. */
  size_t yyfront;
  unsigned yydepth;

  /* The level under way: its token, and its first node and edge. */
  unsigned yylevel;
  unsigned yyfirst_node;
  unsigned yyfirst_edge;
  int yytoken;
  /* Its nodes that shift the token, newest first; those of the level before; a node where a reading died. */
  unsigned yyshifters;
  unsigned yylast_shifters;
  unsigned yydead;
  /* Whether this level's labels may be wrong; whether readings have met in a node since the split, and in an edge. */
  int yyis_stale;
  int yyhas_branched;
  int yyhas_packed;

#if XY_GLR
  /* Whether the stacks are kept separate, and whether they were too many for that. */
  int yyis_separate;
  int yywere_too_many;
  /* Their tops, or 0 for those that have ended; the first that has not had its turn. */
  YYLR_VECTOR(unsigned, yystacks);
  unsigned yynext_stack;
  YYLR_VECTOR(yylr_turn, yyturns);
  /* As in Bison, the tokens that are shifted while split do not count toward the end of a recovery. */
  unsigned yyuncounted;
  /* Two readings of the phrase that was last found ambiguous. */
  unsigned yyclash[2];

#endif
  /* The replay has come to the node yyat. It ends with yylast_move in the node yyend. */
  unsigned yyat;
  unsigned yyend;
  unsigned yylast_move;
#if XY_GLR
  /* The depth of the stack at that point. */
  unsigned yyheight;
  /* What yyend was at the start, or 0 once the driver has read on or left the replay. */
  unsigned yylast_top;
#endif
  /* The token that no reading could take, or YYLR_NO_TOKEN. */
  int yymisfit;
#if !XY_SIMPLE_ERRORS
  unsigned char yyexpected[YYNTOKENS / 8 + 1];
#endif
#if XY_PREDICATES
  /* Whether the predicate of the next pop has held, and that of the move which a fork was last given. */
  int yyis_allowed;
  int yywas_allowed;
  /* Whether no stack has needed this level's token. If predicates end them all, the error comes before it. */
  int yyis_unseen;
#endif
#if XY_MERGES
  int yyis_merging;
  int yyholds_token;
  unsigned yyopen_merges;
  /* The depths at which the stack holds a copy of a value that is another's. */
  YYLR_VECTOR(unsigned, yycopies);
#endif
} yylr_recogniser;

static void yylr_open_recogniser(yylr_recogniser *yys) {
  static yylr_recogniser yyblank;
  *yys = yyblank;
  yys->yymisfit = YYLR_NO_TOKEN;
}

static void yylr_close_recogniser(yylr_recogniser *yys) {
  if (yys->yynodes.yyat) YYFREE(yys->yynodes.yyat);
  if (yys->yyedges.yyat) YYFREE(yys->yyedges.yyat);
  if (yys->yylinks.yyat) YYFREE(yys->yylinks.yyat);
  if (yys->yypops.yyat) YYFREE(yys->yypops.yyat);
  if (yys->yywaiters.yyat) YYFREE(yys->yywaiters.yyat);
  if (yys->yyframes.yyat) YYFREE(yys->yyframes.yyat);
  if (yys->yynode_of) YYFREE(yys->yynode_of);
#if XY_GLR
  if (yys->yystacks.yyat) YYFREE(yys->yystacks.yyat);
  if (yys->yyturns.yyat) YYFREE(yys->yyturns.yyat);
#endif
#if XY_MERGES
  if (yys->yycopies.yyat) YYFREE(yys->yycopies.yyat);
#endif
}
