/* Where a trial meets a split, it follows each choice, so a stack of the search may be a few stacks:
   the first, with a cell on top for each of the others. Readings that join are equal, and count once. */

#define YYLR_OTHER_STACK 0x20000000UL

YYLR_BEGIN_TYPES
typedef struct {
  long stacks[YYLR_MAX_READINGS];
  int count, splits;
} yylr_readings;
YYLR_END_TYPES

static void yylr_add_readings(yylr_stacks *s, yylr_readings *found, long stack, const int *tokens, int count,
                              unsigned first_move, int depth) {
  enum yylr_stop stop;
  int index;
  s->first_move = first_move;
  stop = yylr_run(s, stack, tokens, count, 1);
  if (stop == YYLR_WAITS) {
    stack = yylr_add_waiting(s, tokens, count);
    for (index = 0; index < found->count; index++)
      if (found->stacks[index] == stack) return;
    if (found->count < YYLR_MAX_READINGS) found->stacks[found->count++] = stack;
  } else if (stop == YYLR_SPLITS && depth < YYLR_MAX_READINGS && found->splits++ < YYLR_MAX_SPLITS) {
    unsigned fork = YYLR_FORK(s->split), choice;
    int shifted = s->shifted;
    stack = yylr_add_waiting(s, tokens, shifted);
    for (choice = 0; choice < YYLR_CHOICES(fork); choice++, s->steps++)
      yylr_add_readings(s, found, stack, tokens + shifted, count - shifted, YYLR_CHOICE(fork, choice), depth + 1);
  }
}

/* The stacks after `token`, if it fits any. */
static long yylr_feed(yylr_stacks *s, long stack, int token) {
  long old[YYLR_MAX_READINGS];
  int count = 0, index, room[YYLR_MAX_WAITING];
  yylr_readings found;
  for (; yylr_content(s, stack) & YYLR_OTHER_STACK; stack = yylr_below(s, stack))
    old[count++] = YY_CAST(long, yylr_content(s, stack) & ~YYLR_OTHER_STACK);
  old[count++] = stack;
  found.count = found.splits = 0;
  while (count--) {
    int waiting = yylr_take_waiting(s, &old[count], token, room);
    if (waiting) yylr_add_readings(s, &found, old[count], room + YYLR_MAX_WAITING - waiting, waiting, YYLR_FAIL, 0);
  }
  stack = found.count ? found.stacks[0] : YYLR_NO_STACK;
  for (index = 1; index < found.count; index++)
    stack = yylr_intern(s, stack, YYLR_OTHER_STACK | YY_CAST(unsigned long, found.stacks[index]));
  return s->is_exhausted ? YYLR_NO_STACK : stack;
}
