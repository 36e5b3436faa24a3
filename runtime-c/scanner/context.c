/* Which patterns compete here, and which token with no text is due. The scanner's `layout` holds
   all that it knows of the tokens before. */

/* Each pattern's token, or YYSCAN_SKIP; each token's traits; and the lists of patterns, which end in 0, that a contest
   and a guard name. A state accepts a contest by a number past YYSCAN_PATTERNS. */
XY_CONTEXT_TABLES

#define YYSCAN_SKIP 1
#define YYSCAN_INVALID 2
enum {
  YYSCAN_MUST_FIT = 1,
  YYSCAN_ADJACENT = 2,
  YYSCAN_SAME_LINE = 4,
  YYSCAN_AFTER = 8,
  YYSCAN_IMPLIES = 16,
  YYSCAN_OPENS = 32,
  YYSCAN_CLOSES = 64
};

#if XY_ASKS_PARSER
static int yyscan_ask_parser(yyscanner *yyscan, int kind);

#define YYSCAN_CONTEXT_ON_PARSER(own) (YYSCAN_OWN->parser = (own))
#else
#define yyscan_ask_parser(yyscan, kind) ((void)(yyscan), 1)
#endif
#if XY_SCAN_CONTESTS

/* Whether the conditions on a token's layout hold. */
static YYLR_INLINE int yyscan_is_in_place(const yyscanner *yyscan, int kind) {
  const yyscan_layout *const layout = &yyscan->layout;
  const unsigned traits = yyscan_traits[kind], last = YY_CAST(unsigned, layout->last);
  if (traits & YYSCAN_ADJACENT && layout->gap != YYSCAN_NO_GAP) return 0;
  if (traits & YYSCAN_SAME_LINE && layout->gap == YYSCAN_LINE_BREAK) return 0;
  return !(traits & YYSCAN_AFTER) || yyscan_after_bits[yyscan_after[kind] + last / 8] >> last % 8 & 1;
}

static YYLR_INLINE int yyscan_competes(yyscanner *yyscan, int kind) {
  return yyscan_is_in_place(yyscan, kind) &&
         (!(yyscan_traits[kind] & YYSCAN_MUST_FIT) || yyscan->tries_all || yyscan_ask_parser(yyscan, kind));
}

/* Whether any pattern of a guard competes. */
YYLR_NOINLINE static int yyscan_passes(yyscanner *yyscan, size_t guard) {
  for (; yyscan_listed[guard]; guard++)
    if (yyscan_competes(yyscan, yyscan_kind[yyscan_listed[guard]])) return 1;
  return 0;
}

/* The winner of a contest, or 0. A conditional pattern that competes beats any %skip, and if it is contextual, any
   token that does not fit. Priorities decide the rest. */
YYLR_NOINLINE static int yyscan_decide(yyscanner *yyscan, int contest) {
  const size_t first = yyscan_rivals[contest - YYSCAN_PATTERNS - 1];
  size_t at, above;
  int best = 0;
  for (at = first; yyscan_listed[at]; at++) {
    const int pattern = yyscan_listed[at], kind = yyscan_kind[pattern];
    if (!yyscan_competes(yyscan, kind)) continue;
    if (yyscan_traits[kind] & YYSCAN_MUST_FIT) {
      for (above = first; best && above < at; above++) {
        const int other = yyscan_kind[yyscan_listed[above]];
        if (other == YYSCAN_SKIP || yyscan_traits[other] & YYSCAN_MUST_FIT || !yyscan_competes(yyscan, other)) continue;
        if (yyscan->tries_all || yyscan_ask_parser(yyscan, other)) return yyscan_listed[above];
      }
      return pattern;
    }
    if (!best || yyscan_kind[best] == YYSCAN_SKIP) best = pattern;
  }
  return best;
}
#endif
#if XY_SCAN_GAPS

/* Notes skipped text that may have a line break. */
static YYLR_INLINE void yyscan_pass_lines(yyscan_layout *layout, const unsigned char *p, const unsigned char *end) {
  for (; p < end && layout->gap != YYSCAN_LINE_BREAK; p++) {
    layout->gap = *p == '\n' || *p == '\r' ? YYSCAN_LINE_BREAK : YYSCAN_GAP_IN_LINE;
#if XY_SCAN_UTF8
    /* Unicode's line and paragraph separators. */
    if (YYLR_UNLIKELY(*p == 0xE2) && p[1] == 0x80 && (p[2] | 1) == 0xA9) layout->gap = YYSCAN_LINE_BREAK;
#endif
  }
}

#define YYSCAN_NOTE_GAP(has_lines) \
  do { \
    YYSCAN_INDENTS_ON_GAP(); \
    if (has_lines) yyscan_pass_lines(&yyscan->layout, first, yyscan_at); \
    else if (!yyscan->layout.gap) yyscan->layout.gap = YYSCAN_GAP_IN_LINE; \
  } while (0)
#endif
#if XY_SCAN_INDENTS

#include "scanner/indents.c"
#endif

static YYLR_INLINE void yyscan_note_token(yyscanner *yyscan, int kind) {
  yyscan_layout *const layout = &yyscan->layout;
  layout->last = kind;
  layout->gap = YYSCAN_NO_GAP;
#if XY_SCAN_INDENTS
  layout->depth += !!(yyscan_traits[kind] & YYSCAN_OPENS) - !!(yyscan_traits[kind] & YYSCAN_CLOSES);
  if (kind == YYSCAN_NEWLINE) layout->gap = YYSCAN_LINE_BREAK;
#endif
#if XY_SCAN_SYNTHETIC
  layout->end = yyscan_offset(yyscan, yyscan->cursor);
#if XY_COUNTS_LINES
  layout->end_line = YYSCAN_LINE;
  layout->end_column = YYSCAN_COLUMN;
#endif
#endif
}
#if XY_SCAN_SYNTHETIC

/* The kind of the token with no text that comes before one of `kind`, or 0. It counts as given. */
YYLR_NOINLINE static int yyscan_take_due(yyscanner *yyscan, int kind) {
  yyscan_layout *const layout = &yyscan->layout;
  int due = 0;
#if XY_SCAN_INDENTS
  due = yyscan_take_indentation(yyscan, kind);
#endif
#if XY_SCAN_IMPLIES
  if (!due && layout->last != YYSCAN_IMPLIED &&
      (layout->gap == YYSCAN_LINE_BREAK || yyscan_traits[kind] & YYSCAN_IMPLIES) && !yyscan_ask_parser(yyscan, kind) &&
      yyscan_ask_parser(yyscan, YYSCAN_IMPLIED))
    due = YYSCAN_IMPLIED;
#endif
  if (due) layout->last = due;
  return due;
}

/* Comes before anything is done for a match of a token. */
#define YYSCAN_CONTEXT_ON_MATCH(kind) \
  if ((yyscan->layout.gap == YYSCAN_LINE_BREAK || yyscan_traits[kind] & YYSCAN_IMPLIES) && \
      (due = yyscan_take_due(yyscan, kind)) != 0) \
  goto give_due

/* Such a token lies at the next token, and any other at the end of the last. */
#if XY_SCAN_INDENTS
#define YYSCAN_STARTS_LINE(kind) ((kind) == YYSCAN_INDENT || (kind) == YYSCAN_INVALID)
#else
#define YYSCAN_STARTS_LINE(kind) YYLR_FALSE
#endif

#if XY_TREE
#define YYSCAN_TREE_ON_DUE(value) \
  if (!YYSCAN_STARTS_LINE(YYSCAN_OWN->layout.last)) \
  (value).start = (value).end = YY_CAST(unsigned, YYSCAN_OWN->layout.end)
#endif
#define YYSCAN_CONTEXT_ON_TOKEN(kind, value) \
  do { \
    if (YYLR_UNLIKELY(YYSCAN_OWN->has_given_due)) { \
      YYSCAN_OWN->has_given_due = 0; \
      YYSCAN_TREE_ON_DUE(value); \
    } else { \
      yyscan_note_token(YYSCAN_OWN, kind); \
    } \
  } while (0)
#else

#define YYSCAN_CONTEXT_ON_TOKEN(kind, value) yyscan_note_token(YYSCAN_OWN, kind)
#endif
