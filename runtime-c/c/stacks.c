/* Moving in the stacks, and growing them. */

#define YYLR_TOP YYLR_STATE_AT(yytop)
#define YYLR_DEPTH (yytop - yyps->yystates + 1)

/* The first points at the top entries of stacks that are yydepth deep. The second leaves their values alone. */
#if XY_LOCATIONS
#define YYLR_FIND_TOPS(yydepth) \
  (yytop = yyps->yystates + ((yydepth) - 1), yyvsp = yyps->yyvalues + ((yydepth) - 1), \
   yylsp = yyps->yylocations + ((yydepth) - 1))
#define YYLR_POP(yycount) (yytop -= (yycount), yyvsp -= (yycount), yylsp -= (yycount))
#else
#define YYLR_FIND_TOPS(yydepth) (yytop = yyps->yystates + ((yydepth) - 1), yyvsp = yyps->yyvalues + ((yydepth) - 1))
#define YYLR_POP(yycount) (yytop -= (yycount), yyvsp -= (yycount))
#endif

#if XY_STACKS_LOCATIONS
#define YYLR_PUSH_LOCATION(yylocation) (*++yylsp = yylocation)
#else
#define YYLR_PUSH_LOCATION(yylocation) YYLR_WITH_LOCATIONS(++yylsp)
#endif

/* Moves the yydepth entries of the stacks to a new place. */
YYLR_MAYBE_UNUSED static void yylr_move_stacks(yylr_parser *yyps, YYPTRDIFF_T yydepth, YYPTRDIFF_T yycapacity,
                                               yy_state_t *yystates, YYSTYPE *yyvalues YYLR_AT(YYLTYPE *yylocations)) {
  while (yydepth--) {
    yystates[yydepth] = yyps->yystates[yydepth];
    YYLR_IF_STACKED(yylocations[yydepth] = yyps->yylocations[yydepth]);
    YYLR_MOVE(yyvalues[yydepth], yyps->yyvalues[yydepth]);
  }
  yylr_place_stacks(yyps, yycapacity, yystates, yyvalues YYLR_AT(yylocations));
}

#if XY_CXX
#include "growth.cc"
#else
#include "growth.c"
#endif
