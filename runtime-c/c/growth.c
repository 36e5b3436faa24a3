#ifdef yyoverflow
#if XY_LOCATIONS
#define YYLR_GROW_STACKS(yydepth) \
  yyoverflow(YY_("memory exhausted"), &yyps->yystates, (yydepth) * YYSIZEOF(*yytop), &yyps->yyvalues, \
             (yydepth) * YYSIZEOF(*yyvsp), &yyps->yylocations, (yydepth) * YYSIZEOF(*yylsp), &yyps->yycapacity)
#else
#define YYLR_GROW_STACKS(yydepth) \
  yyoverflow(YY_("memory exhausted"), &yyps->yystates, (yydepth) * YYSIZEOF(*yytop), &yyps->yyvalues, \
             (yydepth) * YYSIZEOF(*yyvsp), &yyps->yycapacity)
#endif
#else
#if !XY_PUSH
#ifdef YYSTACK_ALLOC
#define YYLR_ALLOCA YYSTACK_ALLOC
#elif defined YYSTACK_USE_ALLOCA && YYSTACK_USE_ALLOCA
#if defined __GNUC__
#define YYLR_ALLOCA __builtin_alloca
#elif defined _MSC_VER
#include <malloc.h>
#define YYLR_ALLOCA _alloca
#else
#include <stdlib.h>
#define YYLR_ALLOCA alloca
#endif
#endif
#endif

/* The stacks share a block. Each starts at a multiple of its entries' size, and so is aligned. */
#define YYLR_ROUND_UP(yybytes, yytype) (((yybytes) + sizeof(yytype) - 1) / sizeof(yytype) * sizeof(yytype))
#if XY_LOCATIONS
#define YYLR_LOCATIONS_AT(yycount) YYLR_ROUND_UP((yycount) * sizeof(YYSTYPE), YYLTYPE)
#define YYLR_STATES_AT(yycount) YYLR_ROUND_UP(YYLR_LOCATIONS_AT(yycount) + (yycount) * sizeof(YYLTYPE), yy_state_t)
#else
#define YYLR_STATES_AT(yycount) YYLR_ROUND_UP((yycount) * sizeof(YYSTYPE), yy_state_t)
#endif
#define YYLR_STACK_BYTES(yycount) \
  (YYLR_STATES_AT(YY_CAST(size_t, yycount)) + YY_CAST(size_t, yycount) * sizeof(yy_state_t))
#define YYLR_PART(yytype, yyblock, yyoffset) YY_CAST(yytype *, YY_CAST(void *, YY_CAST(char *, yyblock) + (yyoffset)))

#define YYLR_NEXT_CAPACITY (yyps->yycapacity < YYMAXDEPTH / 2 + 1 ? yyps->yycapacity * 2 : YYMAXDEPTH)

/* yyblock has room for the next capacity. */
YYLR_COLD static void yylr_move_to_block(yylr_parser *yyps, void *yyblock, YYPTRDIFF_T yydepth) {
  YYPTRDIFF_T yycapacity = YYLR_NEXT_CAPACITY;
  YYSTYPE *yyvalues = YY_CAST(YYSTYPE *, yyblock);
#if XY_LOCATIONS
  YYLTYPE *yylocations = YYLR_PART(YYLTYPE, yyblock, YYLR_LOCATIONS_AT(YY_CAST(size_t, yycapacity)));
#endif
  yy_state_t *yystates = YYLR_PART(yy_state_t, yyblock, YYLR_STATES_AT(YY_CAST(size_t, yycapacity)));
  yylr_move_stacks(yyps, yydepth, yycapacity, yystates, yyvalues YYLR_AT(yylocations));
#ifndef YYLR_ALLOCA
  if (yyps->yyheap) YYFREE(yyps->yyheap);
  yyps->yyheap = yyblock;
#endif
}

#ifdef YYLR_ALLOCA
#define YYLR_ALLOCATE_STACKS YYLR_ALLOCA
#else
#define YYLR_ALLOCATE_STACKS YYMALLOC
#endif
#if !XY_LIKE_GLR
#ifndef YYSTACK_ALLOC
#define YYSTACK_ALLOC YYLR_ALLOCATE_STACKS
#endif
#ifndef YYSTACK_FREE
#ifdef YYLR_ALLOCA
#define YYSTACK_FREE(yyblock) YY_USE(yyblock)
#else
#define YYSTACK_FREE YYFREE
#endif
#endif
#ifndef YYSTACK_ALLOC_MAXIMUM
#define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
#endif
#endif

/* A macro, as what alloca gives must be in the frame of yyparse. */
#define YYLR_GROW_STACKS(yydepth) \
  do { \
    void *yyblock = YY_NULLPTR; \
    if (yyps->yycapacity < YYMAXDEPTH && YYLR_MOVABLE) \
      yyblock = YYLR_ALLOCATE_STACKS(YYLR_STACK_BYTES(YYLR_NEXT_CAPACITY)); \
    if (!yyblock) goto yyexhausted; \
    yylr_move_to_block(yyps, yyblock, yydepth); \
  } while (0)
#endif
