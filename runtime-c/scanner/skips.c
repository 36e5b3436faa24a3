/* Lists the matches of each named %skip, for the tree. */

/* Text that is scanned again replaces what it overlaps. */
YYLR_NOINLINE static void yyscan_list_skip(yyscanner *yyscan, unsigned kind, const unsigned char *first,
                                           const unsigned char *past) {
  const unsigned start = YY_CAST(unsigned, first - yyscan->base), end = YY_CAST(unsigned, past - yyscan->base);
  const size_t count = yyscan->skip_count;
  size_t later = count, own;
  yyscan_skip *skips = yyscan->skips;
  if (start >= end) return;
  if (count == yyscan->skip_room) {
    void *const block = yylr_reallocate(skips, count * sizeof *skips, (2 * count + 16) * sizeof *skips);
    if (!block) {
      yyscan_fail(yyscan, "memory exhausted");
      return;
    }
    yyscan->skips = skips = YY_CAST(yyscan_skip *, block);
    yyscan->skip_room = 2 * count + 16;
  }
  while (later && skips[later - 1].start >= end) later--;
  for (own = later; own && skips[own - 1].end > start;) own--;
  if (later < count) memmove(skips + own + 1, skips + later, (count - later) * sizeof *skips);
  yyscan->skip_count = own + 1 + count - later;
  skips[own].start = start;
  skips[own].end = end;
  skips[own].kind = kind;
}
