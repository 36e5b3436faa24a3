/* What the fast path is written in. It reads at yyscan_at, and ends at one of these labels:

   `matchN`   rule N has matched                       `dispatch`    rule YYSCAN_RULE has
   `back`     that rule's match ended at yyscan_matched   `slow_path`   the tables must match this token afresh */

/* Whether the next byte is in one of yyscan_sets. */
#define YYSCAN_CONTINUES(set) (yyscan_sets[(set) / 8 * 256 + *yyscan_at] & 1 << (set) % 8)

/* Passes over the bytes in a set. */
#define YYSCAN_STEP(set) \
  if (!YYSCAN_CONTINUES(set)) { break; } \
  yyscan_at++;
#if XY_SCAN_SENTINEL
/* A NUL ends the text and is in no set, so only a vector needs a margin. */
#define YYSCAN_RUN(set) \
  for (;;) { YYSCAN_STEP(set) YYSCAN_STEP(set) }
#else
#define YYSCAN_IS_NEAR_END(place) YYLR_FALSE
#define YYSCAN_CHECK \
  if (YYLR_UNLIKELY(yyscan_at >= safe)) goto slow_path
#define YYSCAN_RUN(set) \
  for (;;) { \
    YYSCAN_CHECK; \
    YYSCAN_STEP(set) YYSCAN_STEP(set) YYSCAN_STEP(set) YYSCAN_STEP(set) \
  }
#endif

#if defined __SSE2__ && (defined __x86_64__ || defined __i386__) && \
    (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) && !defined __attribute && !defined __asm
#define YYSCAN_VECTORS 1
/* A program's header may define __attribute__ or __asm__ as nothing, so these have their rarer spellings. */
typedef unsigned char yyscan_vector __attribute((__vector_size__(YYSCAN_WIDTH)));
typedef signed char yyscan_signed __attribute((__vector_size__(YYSCAN_WIDTH)));
typedef char yyscan_lanes __attribute((__vector_size__(YYSCAN_WIDTH)));

#define YYSCAN_LOAD(vector, from) __builtin_memcpy(&vector, from, YYSCAN_WIDTH)
#define YYSCAN_IS(byte) (v == YY_CAST(unsigned char, byte))
/* Moves the range to the bottom of the signed bytes, where one comparison finds it. */
#define YYSCAN_IN(first, last) \
  (YY_REINTERPRET_CAST(yyscan_signed, v + YY_CAST(unsigned char, 128 - (first))) < \
   YY_CAST(signed char, YY_CAST(unsigned char, (last) - (first)) - 127))
#define YYSCAN_LANES(tests) __builtin_ia32_pmovmskb128(YY_REINTERPRET_CAST(yyscan_lanes, tests))
/* The first `count` lanes. */
#define YYSCAN_FIRST_LANES(count) ((1 << (count)) - 1)
#define YYSCAN_OTHER_LANES(tests) (YYSCAN_LANES(tests) ^ YYSCAN_FIRST_LANES(YYSCAN_WIDTH))

/* For __builtin_ctz, Clang picks an instruction that is slow on AMD's processors. */
static __inline__ YYLR_MAYBE_UNUSED unsigned yyscan_first_lane(unsigned lanes) {
  __asm("rep; bsf %0, %0" : "+r"(lanes) : : "cc");
  return lanes;
}

/* As YYSCAN_RUN, a vector at a time, so that the length of a run costs no mispredicted branch. An empty
   run is common, and is over sooner than a vector could say so. */
#define YYSCAN_LEAP(lanes_outside) \
  { \
    yyscan_vector v; \
    unsigned stops; \
    YYSCAN_LOAD(v, yyscan_at); \
    stops = YY_CAST(unsigned, lanes_outside); \
    if (!YYLR_UNLIKELY(!stops)) { \
      yyscan_at += yyscan_first_lane(stops); \
      break; \
    } \
    yyscan_at += YYSCAN_WIDTH; \
  }
#if XY_SCAN_SENTINEL
#define YYSCAN_LONG_RUN(set, lanes_outside) \
  if (YYSCAN_CONTINUES(set)) \
    for (;;) { \
      if (YYLR_UNLIKELY(YYSCAN_IS_NEAR_END(yyscan_at))) { \
        while (YYSCAN_CONTINUES(set)) yyscan_at++; \
        break; \
      } \
      YYSCAN_LEAP(lanes_outside) \
    }
#else
#define YYSCAN_LONG_RUN(set, lanes_outside) \
  YYSCAN_CHECK; \
  if (YYSCAN_CONTINUES(set)) \
    for (;;) { YYSCAN_LEAP(lanes_outside) YYSCAN_CHECK; }
#endif
#else
#define YYSCAN_LONG_RUN(set, lanes_outside) YYSCAN_RUN(set)
#endif
#if XY_SCAN_KEYWORDS

/* The keyword that the `length` bytes at `t` spell, from 1, or else 0. Each keyword is a vector of letters, then one of
   the bits that make a letter lower case where case does not matter. */
static unsigned yyscan_keyword(const unsigned char *t, size_t length) {
  unsigned keyword = yyscan_keyword_slots[YYSCAN_HASH(t, length)];
  const unsigned char *letters = yyscan_keyword_letters + 2 * YYSCAN_WIDTH * keyword;
  size_t equal = 0;
#ifdef YYSCAN_VECTORS
  yyscan_vector v;
  yyscan_vector word;
  yyscan_vector fold;
  YYSCAN_LOAD(v, t);
  YYSCAN_LOAD(word, letters);
  YYSCAN_LOAD(fold, letters + YYSCAN_WIDTH);
  equal = yyscan_first_lane(~YY_CAST(unsigned, YYSCAN_LANES((v | fold) == word)));
#else
  while (equal < yyscan_keyword_length[keyword] && (t[equal] | letters[YYSCAN_WIDTH + equal]) == letters[equal])
    equal++;
#endif
  return ((length == yyscan_keyword_length[keyword]) & (equal >= length)) ? keyword : 0;
}

/* Sets YYSCAN_RULE for the name from yyscan_word to yyscan_at, by a row of yyscan_lookup. */
#define YYSCAN_LOOK_UP(row) \
  do { \
    const size_t length = YY_CAST(size_t, yyscan_at - yyscan_word); \
    if (YYLR_UNLIKELY(YYSCAN_IS_NEAR_END(yyscan_word) || YYSCAN_MAY_BE_UNHASHED(length))) goto slow_path; \
    YYSCAN_RULE = yyscan_lookup[(row) + yyscan_keyword(yyscan_word, length)]; \
    if (YYLR_UNLIKELY(!YYSCAN_RULE)) goto slow_path; \
  } while (0)
#endif
