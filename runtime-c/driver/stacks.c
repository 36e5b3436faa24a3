/* Moving in the stacks, and growing them. */

#define YYLR_TOP YYLR_STATE_AT(top)
#define YYLR_DEPTH (top - ps->states + 1)

/* The first points at the top entries of stacks that are `depth` deep. The second leaves their values alone. */
#if XY_STACKS_LOCATIONS
#define YYLR_FIND_TOPS(depth) \
  (top = ps->states + ((depth)-1), yyvsp = ps->values + ((depth)-1), yylsp = ps->locations + ((depth)-1))
#define YYLR_POP(count) (top -= (count), yyvsp -= (count), yylsp -= (count))
#else
#define YYLR_FIND_TOPS(depth) (top = ps->states + ((depth)-1), yyvsp = ps->values + ((depth)-1))
#define YYLR_POP(count) (top -= (count), yyvsp -= (count))
#endif

#if XY_STACKS_LOCATIONS
#define YYLR_PUSH_LOCATION(location) (*++yylsp = location)
#define YYLR_LOCATIONS_ON_RECOVERY() \
  do { \
    error_span[0] = *yylsp++; \
    error_span[2] = yylloc; \
    YYLR_SPAN(*yylsp, error_span, 2); \
  } while (0)
#else
#define YYLR_PUSH_LOCATION(location) (void)0
#define YYLR_LOCATIONS_ON_RECOVERY() YYLR_WITH_LOCATIONS(YY_USE(error_span); YY_USE(rule_location); YY_USE(yyloc))
#endif

/* Moves the `depth` entries of the stacks to a new place. */
YYLR_MAYBE_UNUSED static void yylr_move_stacks(yylr_parser *ps, YYPTRDIFF_T depth, YYPTRDIFF_T capacity,
                                               yy_state_t *states, YYSTYPE *values YYLR_AT(YYLTYPE *locations)) {
  while (depth--) {
    states[depth] = ps->states[depth];
    YYLR_IF_STACKED(locations[depth] = ps->locations[depth]);
    YYLR_MOVE(values[depth], ps->values[depth]);
  }
  yylr_place_stacks(ps, capacity, states, values YYLR_AT(locations));
}

#if XY_CXX
#include "cxx/growth.cc"
#else
#include "driver/growth.c"
#endif
