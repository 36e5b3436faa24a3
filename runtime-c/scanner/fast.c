/* What the fast path is written in. It reads at yyscan_at, and leaves the rest to `slow_path`. */

/* Whether the next byte is in one of yyscan_sets. */
#define YYCONTINUES(set) (yyscan_sets[(set) / 8 * 256 + *yyscan_at] & 1 << (set) % 8)

/* Passes over the bytes in a set. */
#define YYSTEP(set) \
  if (!YYCONTINUES(set)) { break; } \
  yyscan_at++;
#if XY_SCAN_SENTINEL
/* A NUL ends the text and is in no set, so only a vector needs a margin. */
#define YYRUN(set) \
  for (;;) { YYSTEP(set) YYSTEP(set) }
#else
#define YYCHECK \
  if (YYLR_UNLIKELY(yyscan_at >= safe)) goto slow_path
#define YYRUN(set) \
  for (;;) { \
    YYCHECK; \
    YYSTEP(set) YYSTEP(set) YYSTEP(set) YYSTEP(set) \
  }
#endif

#if defined __SSE2__ && (defined __x86_64__ || defined __i386__) && \
    (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) && !defined __attribute && !defined __asm
#define YYSCAN_VECTORS 1
/* A program's header may define __attribute__ or __asm__ as nothing, so these have their rarer spellings. */
typedef unsigned char yyscan_vector __attribute((__vector_size__(16)));
typedef signed char yyscan_signed __attribute((__vector_size__(16)));
typedef char yyscan_lanes __attribute((__vector_size__(16)));

#define YYLOAD(vector, from) __builtin_memcpy(&vector, from, 16)
#define YYIS(byte) (v == YY_CAST(unsigned char, byte))
/* Moves the range to the bottom of the signed bytes, where one comparison finds it. */
#define YYIN(first, last) \
  (YY_REINTERPRET_CAST(yyscan_signed, v + YY_CAST(unsigned char, 128 - (first))) < \
   YY_CAST(signed char, YY_CAST(unsigned char, (last) - (first)) - 127))
#define YYLANES(tests) __builtin_ia32_pmovmskb128(YY_REINTERPRET_CAST(yyscan_lanes, tests))

/* For __builtin_ctz, Clang picks an instruction that is slow on AMD's processors. */
static __inline__ YYLR_MAYBE_UNUSED unsigned yyscan_first_lane(unsigned lanes) {
  __asm("rep; bsf %0, %0" : "+r"(lanes) : : "cc");
  return lanes;
}

/* As YYRUN, sixteen bytes at a time, so that the length of a run costs no mispredicted branch. An empty
   run is common, and is over sooner than a vector could say so. */
#define YYLEAP(lanes_outside) \
  { \
    yyscan_vector v; \
    unsigned stops; \
    YYLOAD(v, yyscan_at); \
    stops = YY_CAST(unsigned, lanes_outside); \
    if (!YYLR_UNLIKELY(!stops)) { \
      yyscan_at += yyscan_first_lane(stops); \
      break; \
    } \
    yyscan_at += 16; \
  }
#if XY_SCAN_SENTINEL
#define YYLONG_RUN(set, lanes_outside) \
  if (YYCONTINUES(set)) \
    for (;;) { \
      if (YYLR_UNLIKELY(YYSCAN_IS_NEAR_END(yyscan_at))) { \
        while (YYCONTINUES(set)) yyscan_at++; \
        break; \
      } \
      YYLEAP(lanes_outside) \
    }
#else
#define YYLONG_RUN(set, lanes_outside) \
  YYCHECK; \
  if (YYCONTINUES(set)) \
    for (;;) { YYLEAP(lanes_outside) YYCHECK; }
#endif
#else
#define YYLONG_RUN(set, lanes_outside) YYRUN(set)
#endif
#if XY_SCAN_KEYWORDS

/* The keyword that the yyn bytes at `t` spell, from 1, or else 0. Each keyword is sixteen letters, then sixteen bits
   that make a letter lower case where case does not matter. */
static unsigned yyscan_keyword(const unsigned char *t, size_t yyn) {
  unsigned keyword = yyscan_keyword_slots[XY_SCAN_HASH];
  const unsigned char *letters = yyscan_keyword_letters + 32 * keyword;
  size_t equal = 0;
#ifdef YYSCAN_VECTORS
  yyscan_vector v;
  yyscan_vector word;
  yyscan_vector fold;
  YYLOAD(v, t);
  YYLOAD(word, letters);
  YYLOAD(fold, letters + 16);
  equal = yyscan_first_lane(~YY_CAST(unsigned, YYLANES((v | fold) == word)));
#else
  while (equal < yyscan_keyword_length[keyword] && (t[equal] | letters[16 + equal]) == letters[equal]) equal++;
#endif
  return ((yyn == yyscan_keyword_length[keyword]) & (equal >= yyn)) ? keyword : 0;
}
#endif
