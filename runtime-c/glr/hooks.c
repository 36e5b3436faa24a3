/* What the driver does for the recogniser, beside its requests. */

#if XY_GLR
/* No action that runs from now on was deferred by the last split. */
#define YYLR_SPLIT_ON_READ() (ps->split.last_top = 0)
/* As in Bison, the tokens of a split do not count towards the end of a recovery. */
#define YYLR_SPLIT_ON_SLOW_SHIFT() \
  if (recovering && ps->split.uncounted) ps->split.uncounted--, recovering++
#endif

/* An interruption changes the stack or the queue in a way that the recogniser has not foreseen. */
#if XY_MERGES
#define YYLR_IS_MERGING YYLR_UNLIKELY(ps->split.is_merging)
#define YYLR_SPLIT_ON_INTERRUPTION() \
  do { \
    if (YYLR_IS_MERGING) { \
      const YYPTRDIFF_T left = yylr_end_merges(ps, YYLR_DEPTH XY_MORE_ARGUMENTS); \
      YYLR_FIND_TOPS(left); \
      YYLR_HIDE_TOKEN(); \
    } \
    yylr_end_replay(&ps->split); \
  } while (0)
#define YYLR_MERGE_ON_REDUCTION() \
  if (YYLR_IS_MERGING) goto yygoto
#define YYLR_MERGE_ON_RETURN() \
  do { \
    YYLR_POP_RULE(); \
    YYLR_SPLIT_ON_INTERRUPTION(); \
  } while (0)
#else
#define YYLR_SPLIT_ON_INTERRUPTION() yylr_end_replay(&ps->split)
#endif
