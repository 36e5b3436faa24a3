#ifdef yyoverflow
#if XY_LOCATIONS
#define YYLR_GROW_STACKS(depth) \
  yyoverflow(YY_("memory exhausted"), &ps->states, (depth)*YYSIZEOF(*top), &ps->values, (depth)*YYSIZEOF(*yyvsp), \
             &ps->locations, (depth)*YYSIZEOF(*yylsp), &ps->capacity)
#else
#define YYLR_GROW_STACKS(depth) \
  yyoverflow(YY_("memory exhausted"), &ps->states, (depth)*YYSIZEOF(*top), &ps->values, (depth)*YYSIZEOF(*yyvsp), \
             &ps->capacity)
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
#define YYLR_ROUND_UP(bytes, type) (((bytes) + sizeof(type) - 1) / sizeof(type) * sizeof(type))
#if XY_LOCATIONS
#define YYLR_LOCATIONS_AT(count) YYLR_ROUND_UP((count) * sizeof(YYSTYPE), YYLTYPE)
#define YYLR_STATES_AT(count) YYLR_ROUND_UP(YYLR_LOCATIONS_AT(count) + (count) * sizeof(YYLTYPE), yy_state_t)
#else
#define YYLR_STATES_AT(count) YYLR_ROUND_UP((count) * sizeof(YYSTYPE), yy_state_t)
#endif
#define YYLR_STACK_BYTES(count) (YYLR_STATES_AT(YY_CAST(size_t, count)) + YY_CAST(size_t, count) * sizeof(yy_state_t))
#define YYLR_PART(type, block, offset) YY_CAST(type *, YY_CAST(void *, YY_CAST(char *, block) + (offset)))

#define YYLR_NEXT_CAPACITY (ps->capacity < YYMAXDEPTH / 2 + 1 ? ps->capacity * 2 : YYMAXDEPTH)

/* `block` has room for the next capacity. */
YYLR_COLD static void yylr_move_to_block(yylr_parser *ps, void *block, YYPTRDIFF_T depth) {
  YYPTRDIFF_T capacity = YYLR_NEXT_CAPACITY;
  YYSTYPE *values = YY_CAST(YYSTYPE *, block);
#if XY_LOCATIONS
  YYLTYPE *locations = YYLR_PART(YYLTYPE, block, YYLR_LOCATIONS_AT(YY_CAST(size_t, capacity)));
#endif
  yy_state_t *states = YYLR_PART(yy_state_t, block, YYLR_STATES_AT(YY_CAST(size_t, capacity)));
  yylr_move_stacks(ps, depth, capacity, states, values YYLR_AT(locations));
#ifndef YYLR_ALLOCA
  if (ps->heap) YYFREE(ps->heap);
  ps->heap = block;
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
#define YYSTACK_FREE(block) YY_USE(block)
#else
#define YYSTACK_FREE YYFREE
#endif
#endif
#ifndef YYSTACK_ALLOC_MAXIMUM
#define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
#endif
#endif

/* A macro, as what alloca gives must be in the frame of yyparse. */
#define YYLR_GROW_STACKS(depth) \
  do { \
    void *block = YY_NULLPTR; \
    if (ps->capacity < YYMAXDEPTH && YYLR_MOVABLE) block = YYLR_ALLOCATE_STACKS(YYLR_STACK_BYTES(YYLR_NEXT_CAPACITY)); \
    if (!block) goto exhausted; \
    yylr_move_to_block(ps, block, depth); \
  } while (0)
#endif
