/* What a rule does with the values of the phrases that are written out in it. */

#define YYLR_DESTROY(yykind, value, location) yylr_destroy(yykind, &value YYLR_AT(&location) XY_MORE_ARGUMENTS)

/* Destroys a value that the rule's action does not name. `position` is its number in the rule, from the
   end if it is negative, or 0 for a local. */
#if XY_MERGES
#define YYLR_DESTROY_UNNAMED(position, yykind, value, location) \
  do { \
    if (!yylr_defer_destruction(ps, position, yykind)) YYLR_DESTROY(yykind, value, location); \
  } while (0)
#else
#define YYLR_DESTROY_UNNAMED(position, yykind, value, location) YYLR_DESTROY(yykind, value, location)
#endif
#if XY_VARIANTS && XY_LOCALS

static void yylr_drop_locals(yylr_parser *ps) {
  for (int index = XY_LOCAL_COUNT; index--;) YYLR_DROP(ps->locals[index]);
}
#endif
#if XY_CLEANS_UP

#if XY_MERGES
static int yylr_defer_destruction(yylr_parser *ps, int position, int yykind);

#endif
/* While an action runs in a rule with steps, `ps->held` has two lists that each end in -1: the values that the
   action does not own, and those that it does. Each is a kind and a place, which is an offset from the top of the
   stack, or 1 + the number of a local. This destroys the first list, and with `also_own` the second. */
static void yylr_destroy_held(yylr_parser *owner, int also_own,
                              YYSTYPE *yyvsp YYLR_AT(YYLTYPE *yylsp) XY_MORE_FORMALS) {
  const int *held = owner->held;
  int lists = held ? 1 + also_own : 0;
  owner->held = YY_NULLPTR;
  for (; lists--; held++) {
    for (; held[0] >= 0; held += 2) {
      if (held[1] > 0) YYLR_DESTROY(held[0], owner->locals[held[1] - 1], yylsp[0]);
#if XY_MERGES
      else if (yylr_defer_destruction(owner, held[1] - 1, held[0])) continue;
#endif
      else YYLR_DESTROY(held[0], yyvsp[held[1]], yylsp[held[1]]);
    }
  }
}
#endif
