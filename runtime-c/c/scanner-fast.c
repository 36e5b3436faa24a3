/* What the fast path is written in. It reads at yyscan_at, and leaves the rest to yycareful. */

/* Whether the next byte is in one of yyscan_sets. */
#define YYCONTINUES(yyset) (yyscan_sets[(yyset) / 8 * 256 + *yyscan_at] & 1 << (yyset) % 8)

/* Passes over the bytes in a set. */
#define YYSTEP(yyset) if (!YYCONTINUES(yyset)) { break; } yyscan_at++;
#if XY_SCAN_SENTINEL
/* A NUL ends the text and is in no set, so only a vector needs a margin. */
#define YYRUN(yyset) for (;;) { YYSTEP(yyset) YYSTEP(yyset) }
#else
#define YYCHECK if (YYLR_UNLIKELY(yyscan_at >= yysafe)) goto yycareful
#define YYRUN(yyset) \
  for (;;) { \
    YYCHECK; \
    YYSTEP(yyset) YYSTEP(yyset) YYSTEP(yyset) YYSTEP(yyset) \
  }
#endif

#if defined __SSE2__ && (defined __x86_64__ || defined __i386__) \
    && (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) && !defined __attribute && !defined __asm
#define YYSCAN_VECTORS 1
/* A program's header may define __attribute__ or __asm__ as nothing, so these have their rarer spellings. */
typedef unsigned char yyscan_vector __attribute((__vector_size__(16)));
typedef signed char yyscan_signed __attribute((__vector_size__(16)));
typedef char yyscan_lanes __attribute((__vector_size__(16)));

#define YYLOAD(yyvector, yyfrom) __builtin_memcpy(&yyvector, yyfrom, 16)
#define YYIS(yybyte) (yyv == YY_CAST(unsigned char, yybyte))
/* Moves the range to the bottom of the signed bytes, where one comparison finds it. */
#define YYIN(yyfirst, yylast) \
  (YY_REINTERPRET_CAST(yyscan_signed, yyv + YY_CAST(unsigned char, 128 - (yyfirst))) < \
   YY_CAST(signed char, YY_CAST(unsigned char, (yylast) - (yyfirst)) - 127))
#define YYLANES(yytests) __builtin_ia32_pmovmskb128(YY_REINTERPRET_CAST(yyscan_lanes, yytests))

/* For __builtin_ctz, Clang picks an instruction that is slow on AMD's processors. */
static __inline__ YYLR_MAYBE_UNUSED unsigned yyscan_first_lane(unsigned yylanes) {
  __asm("rep; bsf %0, %0" : "+r"(yylanes) : : "cc");
  return yylanes;
}

/* As YYRUN, sixteen bytes at a time, so that the length of a run costs no mispredicted branch. An empty
   run is common, and is over sooner than a vector could say so. */
#define YYLEAP(yylanes_outside) \
  { \
    yyscan_vector yyv; \
    unsigned yystops; \
    YYLOAD(yyv, yyscan_at); \
    yystops = YY_CAST(unsigned, yylanes_outside); \
    if (!YYLR_UNLIKELY(!yystops)) { \
      yyscan_at += yyscan_first_lane(yystops); \
      break; \
    } \
    yyscan_at += 16; \
  }
#if XY_SCAN_SENTINEL
#define YYLONG_RUN(yyset, yylanes_outside) \
  if (YYCONTINUES(yyset)) \
    for (;;) { \
      if (YYLR_UNLIKELY(YYSCAN_IS_NEAR_END(yyscan_at))) { \
        while (YYCONTINUES(yyset)) yyscan_at++; \
        break; \
      } \
      YYLEAP(yylanes_outside) \
    }
#else
#define YYLONG_RUN(yyset, yylanes_outside) YYCHECK; if (YYCONTINUES(yyset)) for (;;) { YYLEAP(yylanes_outside) YYCHECK; }
#endif
#else
#define YYLONG_RUN(yyset, yylanes_outside) YYRUN(yyset)
#endif
#if XY_SCAN_KEYWORDS

/* The keyword that the yyn bytes at yyt spell, from 1, or else 0. Each keyword is sixteen letters, then sixteen bits
   that make a letter lower case where case does not matter. */
static unsigned yyscan_keyword(const unsigned char *yyt, size_t yyn) {
  unsigned yykeyword = yyscan_keyword_slots[XY_SCAN_HASH];
  const unsigned char *yyletters = yyscan_keyword_letters + 32 * yykeyword;
  size_t yyequal = 0;
#ifdef YYSCAN_VECTORS
  yyscan_vector yyv;
  yyscan_vector yyword;
  yyscan_vector yyfold;
  YYLOAD(yyv, yyt);
  YYLOAD(yyword, yyletters);
  YYLOAD(yyfold, yyletters + 16);
  yyequal = yyscan_first_lane(~YY_CAST(unsigned, YYLANES((yyv | yyfold) == yyword)));
#else
  while (yyequal < yyscan_keyword_length[yykeyword] && (yyt[yyequal] | yyletters[16 + yyequal]) == yyletters[yyequal])
    yyequal++;
#endif
  return ((yyn == yyscan_keyword_length[yykeyword]) & (yyequal >= yyn)) ? yykeyword : 0;
}
#endif
