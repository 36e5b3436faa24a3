/* What a parser keeps for its repairs. */

/* A step of a repair. The token is the one that is kept, deleted or inserted. */
typedef enum { YYEDIT_KEEP, YYEDIT_DELETE, YYEDIT_INSERT } yyedit_kind_t;

typedef struct {
  yyedit_kind_t yykind;
  yysymbol_kind_t yytoken;
} yyedit_t;

/* A cell of the stacks that the search tries. It also heads one chain of their hash table. */
typedef struct {
  long yybelow, yydepth, yychain, yyhead;
  unsigned long yycontent;
} yylr_cell;

/* A token that was shifted, and its index on the stack. */
typedef struct {
  int yycode;
  unsigned yydepth;
#if XY_TREE
  YYSTYPE yyvalue;
#endif
#if XY_LOCATIONS
  YYLTYPE yylocation;
#endif
#ifdef YYLR_HAS_NOTES
  yylr_note yynote;
#endif
} yylr_footprint;

#define YYLR_FOOTPRINTS (2 * YYLR_HISTORY)
#if XY_LOCATIONS

typedef struct {
  /* 0 if there is none. */
  int yykind;
  unsigned yydepth;
  yy_state_t yyentry;
  /* How many tokens came before it. */
  size_t yyserial;
  /* The line is 0 if a repair may have put it there. */
  long yyline, yyindent;
  YYLTYPE yylocation;
} yylr_bracket;

typedef struct {
  /* The line of the last token, how far it counts as indented, and the count at its first token. */
  long yyline, yyindent;
  size_t yyfirst;
  /* Some may have left the stack since. */
  int yyopen_count;
  yylr_bracket yyopen[YYLR_MAX_OPEN];
} yylr_layout;
#endif

typedef struct {
  /* How many tokens were shifted, and the count from which on they are as they were written. */
  size_t yycount, yyunedited;
#if XY_TREE
  /* Tokens before this count are being parsed a second time, and are as they were written too. */
  size_t yyedited;
#endif
#if XY_LOCATIONS
  yylr_layout yylayout;
#if XY_TREE
  /* Where a repair last deleted the first token of a line, which still says how far that is indented. */
  long yycut_line, yycut_column;
#endif
  /* The first opener whose closer stands under an outer one, and the first closer that stands too far in. */
  yylr_bracket yyunclosed, yysurplus;
#endif
  yylr_footprint yylast[YYLR_FOOTPRINTS];
} yylr_trail;
#if XY_TREE

/* The parser as it stood just after a shift. */
typedef struct {
  /* How many tokens it had shifted, or the highest number if it is not to be used. */
  size_t yyserial;
  /* The yycount symbols above the first yykept. */
  size_t yykept, yycount;
  yy_state_t yystates[YYLR_MAX_SAVED];
  YYSTYPE yyvalues[YYLR_MAX_SAVED];
#if XY_STACKS_LOCATIONS
  YYLTYPE yylocations[YYLR_MAX_SAVED];
#endif
  yytree_extent yyextent;
#if XY_LOCATIONS
  yylr_layout yylayout;
#endif
} yylr_snapshot;

#define YYLR_FORGET_SNAPSHOTS(yyrepair) \
  ((yyrepair)->yysnapshots[0].yyserial = (yyrepair)->yysnapshots[1].yyserial = YY_CAST(size_t, -1))
#endif

typedef struct {
  /* Whether tokens are being read for a repair, and how many the queue held at the error. */
  int yyreading;
  size_t yyscanned;
  /* The choice of the fork that scanned those, or YYLR_FAIL if none did. */
  unsigned yychoice;
#if XY_LOOKS
  /* The queue's front once it has passed the tokens that the last fork tested. */
  size_t yytested;
#endif
  /* The code of a token that is past repair, until recovery from it starts. */
  int yydeclined;
  /* The steps left for this input. The review has its own, so that advice never costs a later error its repair. */
  long yysearch_credit, yyreview_credit;
  /* The search's memory, from the first error on. */
  struct yylr_search *yysearch;
  yylr_cell *yycells;
  long yycell_room;
  char *yymessage;
  /* Until this many tokens are shifted, an error follows from a mistake that was reported. */
  size_t yyexplained;
  /* The lowest entry of a phrase that such a mistake has left the parser in, or 0, and its state. */
  long yytrap;
  unsigned long yytrap_state;
#if XY_FORKS
  /* A token for which a fork has chosen, and the count of those before it. It is not tested again. */
  int yychosen_code;
  size_t yychosen_count;
#endif
#if XY_LOCATIONS
  /* Where the cure applies. */
  YYLTYPE yyplace;
#endif
  yylr_trail yytrail;
#if XY_TREE
  /* The count of tokens at which to take another snapshot, and the last two. */
  size_t yynext_snapshot;
  yylr_snapshot yysnapshots[2];
#endif
} yylr_repair_state;

static void yylr_repair_open(yylr_repair_state *yyrepair) {
  yylr_trail *const yytrail = &yyrepair->yytrail;
  yyrepair->yyreading = 0;
  yyrepair->yymessage = YY_NULLPTR;
  yyrepair->yyexplained = yytrail->yycount = yytrail->yyunedited = 0;
  yyrepair->yytrap = 0;
  yyrepair->yytrap_state = 0;
  YYLR_WITH_NOTES(yytrail->yylast[0].yynote.yylength = 0);
#if XY_TREE
  YYLR_WITH_LOCATIONS(yytrail->yycut_line = yytrail->yycut_column = 0);
  yytrail->yyedited = yyrepair->yynext_snapshot = 0;
  YYLR_FORGET_SNAPSHOTS(yyrepair);
#endif
#if XY_FORKS
  yyrepair->yychosen_code = YYLR_EMPTY;
#endif
#if XY_LOCATIONS
  yytrail->yylayout.yyline = yytrail->yylayout.yyindent = yytrail->yysurplus.yyindent = -1;
  yytrail->yylayout.yyfirst = yytrail->yyunclosed.yyserial = yytrail->yysurplus.yyserial = 0;
  yytrail->yylayout.yyopen_count = yytrail->yyunclosed.yykind = yytrail->yysurplus.yykind = 0;
#endif
  yyrepair->yydeclined = YYLR_EMPTY;
#if XY_LOOKS
  yyrepair->yytested = YY_CAST(size_t, -1);
#endif
  yyrepair->yysearch_credit = yyrepair->yyreview_credit = YYLR_STEPS_PER_INPUT;
  yyrepair->yysearch = YY_NULLPTR;
  yyrepair->yycells = YY_NULLPTR;
}

static void yylr_repair_close(yylr_repair_state *yyrepair) {
  if (yyrepair->yysearch) YYFREE(yyrepair->yysearch);
  if (yyrepair->yycells) YYFREE(yyrepair->yycells);
  if (yyrepair->yymessage) YYFREE(yyrepair->yymessage);
}
