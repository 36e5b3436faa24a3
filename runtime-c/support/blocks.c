/* Gives a larger block with the first `used` bytes of `old`, which may be null. On failure, `old` stays. A large
   block can often grow in place, which spares touching its pages twice. */
YYLR_MAYBE_UNUSED static void *yylr_reallocate(void *old, size_t used, size_t size) {
#ifdef YYLR_HAS_REALLOC
  YY_USE(used);
  return realloc(old, size);
#else
  void *yynew = YYMALLOC(size);
  if (yynew && old) {
    memcpy(yynew, old, used);
    YYFREE(old);
  }
  return yynew;
#endif
}
