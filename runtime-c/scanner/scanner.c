/* Not ours: value */
/* The scanner: its interface, and the function that finds a token and runs its action. */

#include "scanner/automaton.c"

#include "scanner/input.c"

#include "scanner/fast.c"
#if XY_REWINDS

#include "scanner/rewind.c"
#endif
#if XY_TREE || XY_RESCANS && XY_LOCATIONS

#include "scanner/positions.c"
#endif
#if XY_NAMED_SKIPS

#include "scanner/skips.c"
#endif
#if XY_LOCATIONS

#include "scanner/lines.c"
#endif
#if XY_SCAN_CONTEXT

#include "scanner/context.c"
#endif

#include "scanner/match.c"
#if XY_RESCANS

#include "scanner/again.c"
#endif

/* The last token, as a string. It is a copy, since the input may be read-only. */
static char *yyscan_copy(yyscanner *yyscan) {
  size_t length = YY_CAST(size_t, yyscan->cursor - yyscan->token);
  char *copy = yyscan->short_text;
  if (length >= sizeof yyscan->short_text) {
    if (length >= yyscan->long_text_size) {
      yyscan_release(yyscan->long_text);
      yyscan->long_text = YY_CAST(char *, yyscan_allocate(yyscan, length, 2));
      yyscan->long_text_size = yyscan->long_text ? 2 * length : 0;
      if (!yyscan->long_text) return YY_NULLPTR;
    }
    copy = yyscan->long_text;
  }
  if (length) memcpy(copy, yyscan->token, length);
  copy[length] = '\0';
  return copy;
}

/* The same, with no call for a short token. */
YYLR_MAYBE_UNUSED static char *yyscan_quick_copy(yyscanner *yyscan, size_t length) {
  if (YYLR_UNLIKELY(length >= YYSCAN_MARGIN || yyscan->token >= yyscan->safe)) return yyscan_copy(yyscan);
  memcpy(yyscan->short_text, yyscan->token, YYSCAN_MARGIN);
  yyscan->short_text[length] = '\0';
  return yyscan->short_text;
}
#if XY_REPAIR && !XY_TREE

YYLR_NOINLINE static void yyscan_copy_rest(const yyscanner *yyscan, char *to, size_t room) {
  const size_t left = YY_CAST(size_t, yyscan->limit - yyscan->token);
  memset(to, 0, room);
  if (left) memcpy(to, yyscan->token, left < room ? left : room);
}

/* Fills `room` bytes, at most the margin, from the last token on. Gives its length, or 0 if that is not below `room`. */
YYLR_MAYBE_UNUSED static size_t yyscan_copy_short(const yyscanner *yyscan, char *to, size_t room) {
  const size_t length = YY_CAST(size_t, yyscan->cursor - yyscan->token);
  if (!YYLR_UNLIKELY(yyscan->token >= yyscan->safe)) memcpy(to, yyscan->token, room);
  else yyscan_copy_rest(yyscan, to, room);
  if (YYLR_UNLIKELY(!length)) *to = '\0';
  return length < room ? length : 0;
}
#endif
#if XY_SCAN_MOVES

#include "scanner/moves.c"
#endif
#if XY_SCAN_MODES || XY_SCAN_EMITS

YYLR_MAYBE_UNUSED static int yyscan_append(yyscanner *yyscan, yyscan_list *list, int item) {
  if (list->count == list->room) {
    void *items = yylr_reallocate(list->items, list->count * sizeof item, (2 * list->count + 16) * sizeof item);
    if (!items) return yyscan_fail(yyscan, "memory exhausted");
    list->items = YY_CAST(int *, items);
    list->room = 2 * list->count + 16;
  }
  list->items[list->count++] = item;
  return 1;
}
#endif
#if XY_SCAN_MODES

XY_SCAN_MODE_NAMES

/* Whether the input must not end here. */
static int yyscan_is_inside(const yyscanner *yyscan) {
  return yyscan->mode && (yyscan->pushed.count || yyscan_must_close[yyscan->mode]);
}

/* Before a change of mode: notes the match, in case it opens something that is never closed. */
static void yyscan_note_opening(yyscanner *yyscan) {
#if XY_LOCATIONS && XY_TREE
  if (yyscan_is_inside(yyscan)) return;
  yyscan->opener_start = yyscan_offset(yyscan, yyscan->token);
  yyscan->opener_end = yyscan_offset(yyscan, yyscan->cursor);
#elif XY_LOCATIONS
  if (!yyscan_is_inside(yyscan)) {
    const ptrdiff_t length = yyscan->cursor - yyscan->token;
    yyscan->opened_line = YYSCAN_LINE;
    yyscan->opened_column = YYSCAN_COLUMN;
    yyscan->opened_length = length < YYSCAN_COLUMN ? YY_CAST(int, length) : YYSCAN_COLUMN - 1;
#if XY_SOURCES
    yyscan->opened_file = yyscan_file_name(yyscan);
    yyscan->opened_byte = yyscan_offset(yyscan, yyscan->cursor);
#endif
  }
#else
  YY_USE(yyscan);
#endif
}

/* Keeps the mode to go back to. */
YYLR_MAYBE_UNUSED static int yyscan_push_mode(yyscanner *yyscan) {
  yyscan_note_opening(yyscan);
  return yyscan_append(yyscan, &yyscan->pushed, yyscan->mode);
}

#define YYSCAN_PUSH_MODE(yynew) \
  do { \
    if (!yyscan_push_mode(yyscan)) goto match_slowly; \
    yyscan->mode = (yynew); \
  } while (0)
#define YYSCAN_POP_MODE() (yyscan->mode = yyscan->pushed.count ? yyscan->pushed.items[--yyscan->pushed.count] : 0)
#define YYSCAN_SWITCH_MODE(yynew) (yyscan_note_opening(yyscan), yyscan->mode = (yynew))

/* flex's names. A mode's own is pasted, as it may be a keyword or a macro. */
#ifndef yy_push_state
#define yy_push_state(name) (yyscan_push_mode(yyscan) ? (void)(yyscan->mode = YYMODE_##name) : (void)0)
#define yy_pop_state() YYSCAN_POP_MODE()
#define YYSCAN_OWNS_STATES
#endif
#ifndef YY_START
#define YY_START (+yyscan->mode)
#endif
#ifndef BEGIN
#define BEGIN(name) YYSCAN_SWITCH_MODE(YYMODE_##name)
#define YYSCAN_OWNS_BEGIN
#endif
#endif
#if XY_SCAN_EMITS

#ifndef yyemit
#define yyemit(code) (void)yyscan_append(yyscan, &yyscan->emitted, code)
#endif
#endif

#if XY_CXX
#include "cxx/scanner-interface.cc"
#else
#include "scanner/interface.c"
#endif
#if XY_SOURCES

#include "scanner/sources.c"
#endif
#if XY_DIAGNOSTICS

#include "scanner/diagnostics.c"
#endif

/* What yylex gives when a chunk has run out. */
#define YYSCAN_WAITING (-2)

#define YYSCAN_RULE pattern
#if XY_SOURCES
#define YYSCAN_IS_INCLUDED yyscan->includes
#else
#define YYSCAN_IS_INCLUDED YYLR_FALSE
#endif

/* Makes [`first`, yyscan_at) the last token. */
#define YYSCAN_TAKE() (yyscan->token = first, yyscan->cursor = yyscan_at)

/* Comes first for a pattern that can match the padding. */
#define YYSCAN_CHECK_END() \
  if (YYLR_UNLIKELY(yyscan_at > yyscan->limit)) goto slow_path

/* Gives an action its text. */
#define YYSCAN_DECLARE_LENGTH YYLR_MAYBE_UNUSED size_t yyleng = YY_CAST(size_t, yyscan_at - first)
#define YYSCAN_DECLARE_TEXT \
  YYSCAN_DECLARE_LENGTH; \
  char *const yytext = yyscan_quick_copy(yyscan, yyleng); \
  if (!yytext) goto match_slowly
/* Where no use of yytext was seen, one from a header's macro must not compile to some other variable. */
#define YYSCAN_DECLARE_NO_TEXT \
  YYSCAN_DECLARE_LENGTH; \
  typedef struct yyscan_name_yytext_in_the_action yytext YYLR_MAYBE_UNUSED

/* What an action may say, besides return. */
#define YYSKIP goto resume
#define YYERROR return yyscan_code[YYMATCH_ERROR]

#if XY_SCAN_INLINE || XY_SCAN_WRAPPED
/* Either yyscan_noted_token is the one caller, or each state that reads has a copy of a small scanner. */
#define YYSCAN_INLINE YYLR_INLINE
#else
#define YYSCAN_INLINE
#endif

#if XY_CXX
XY_OPEN_NAMESPACE
inline int XY_CLASS::yyscan_token(symbol_type &yyla) {
  yyscanner *const yyscan = YYSCAN_OWN;
#else
static YYSCAN_INLINE int yyscan_token(XY_LEX_FORMALS) {
#endif
#if !XY_PURE
  yyscanner *const yyscan = &yyscan_instance;
#endif
  const unsigned char *first, *yyscan_at, *safe;
  int pattern;
#if XY_SCAN_SYNTHETIC
  int due;
#endif
#if XY_NAMED_SKIP_ACTIONS
  /* The name of the %skip whose action runs. That may move its end, or give a token instead. */
  unsigned leaf = 0;
#endif
#if XY_SCAN_KEYWORDS
  const unsigned char *yyscan_word;
#endif
#if XY_COUNTS_LINES
  unsigned inner;
#endif
#if XY_SCAN_VALUES
  static YYSTYPE zero;
#endif
  XY_SCAN_USE_PARAMS
  /* Not every scanner has another way to these. */
  if (YYLR_FALSE) goto resume;
  if (YYLR_FALSE) goto next;
  if (YYLR_FALSE) goto match_slowly;
#if XY_SCAN_VALUES && XY_SCAN_MODES && XY_PUSH
  XY_SCAN_VALUE = yyscan->unfinished;
  yyscan->unfinished = zero;
#elif XY_SCAN_VALUES && XY_SCAN_MODES
  XY_SCAN_VALUE = zero;
#endif

resume:
#if XY_NAMED_SKIP_ACTIONS
  if (leaf) yyscan_list_skip(yyscan, leaf, yyscan->token, yyscan->cursor);
  leaf = 0;
#endif
#if XY_SCAN_VALUES && XY_SCAN_MODES
  /* In another mode, the matches that are skipped may build the value of the token that ends it. */
  if (!yyscan->mode) XY_SCAN_VALUE = zero;
#elif XY_SCAN_VALUES
  XY_SCAN_VALUE = zero;
#endif
#if XY_VARIANTS
  yyla.value.yylr_clear();
#endif
  yyscan_at = yyscan->cursor;
#if XY_SCAN_EMITS
  if (yyscan->emitted.count && !yyscan->failure) {
#if XY_SCAN_VALUES
    XY_SCAN_VALUE = zero;
#endif
    pattern = yyscan->emitted.items[yyscan->given++];
    if (yyscan->given == yyscan->emitted.count) yyscan->given = yyscan->emitted.count = 0;
    yyscan->token = yyscan_at;
    YYLR_WITH_LOCATIONS(YYSCAN_LOCATE_CURSOR(XY_SCAN_LOCATION));
    return pattern;
  }
#endif
  safe = yyscan->safe;
next:
  first = yyscan_at;
#if XY_COUNTS_LINES
  inner = 0;
#endif
  YYSCAN_CHECK;
  XY_SCAN_STATES

  XY_SCAN_MATCHES
#if XY_SCAN_KEYWORDS

dispatch:
#if XY_SCAN_CONTESTS
  if (pattern > YYSCAN_PATTERNS) goto contest;
#endif
  XY_NAME_DISPATCH
  YYSCAN_CONTEXT_ON_MATCH(yyscan_kind[pattern]);
  YYSCAN_TAKE();
#if XY_COUNTS_LINES
  YYSCAN_LOCATE(XY_NAMES_HAVE_LINES);
#endif
  return yyscan_code[pattern];
#endif

#if XY_SCAN_CONTESTS
  if (YYLR_FALSE) goto contest;
contest:
  YYSCAN_CHECK_END();
  pattern = yyscan_decide(yyscan, pattern);
  if (pattern && !yyscan->failure) goto matched;

#endif
slow_path:
  yyscan->cursor = first;
match_slowly:
  pattern = yyscan_match(yyscan);
#if XY_SCAN_VALUES && XY_SCAN_MODES && XY_PUSH
  if (pattern == YYMATCH_WAIT) yyscan->unfinished = XY_SCAN_VALUE;
#endif
  if (pattern == YYMATCH_WAIT) return YYSCAN_WAITING;
  first = yyscan->token;
  yyscan_at = yyscan->cursor;
  safe = yyscan->safe;
#if XY_COUNTS_LINES
  inner = yyscan_inner_bytes(first, yyscan_at);
#endif
#if XY_SCAN_CONTESTS
matched:
  YYSCAN_TAKE();
#endif
  XY_SCAN_DISPATCH
#if XY_SCAN_SYNTHETIC
  if (pattern != YYMATCH_END) {
    YYSCAN_CONTEXT_ON_MATCH(yyscan_kind[pattern]);
  } else if (!yyscan->failure && !YYSCAN_IS_INCLUDED) {
    YYSCAN_CONTEXT_ON_MATCH(0);
  }
#endif
#if XY_COUNTS_LINES || XY_LOCATIONS && XY_SCAN_ENDS
  YYSCAN_LOCATE(1);
#elif XY_LOCATIONS
  /* The end of the input is empty, so `counted` would not show that it lacks a location. */
  if (pattern == YYMATCH_ERROR || yyscan->counted >= yyscan_offset(yyscan, yyscan_at)) YYSCAN_LOCATE(1);
#endif
#if XY_CHECKS_ENCODING
  if (pattern == YYMATCH_ERROR && yyscan_note_bad_byte(yyscan)) return YYSCAN_NOT_UTF8;
#endif
  if (pattern != YYMATCH_END) return yyscan_code[pattern];
#if XY_SOURCES && !XY_TREE
  if (yyscan->includes && !yyscan->failure) {
    yyscan_leave(yyscan);
    YYSKIP;
  }
#endif
#if XY_SCAN_ENDS
  if (!yyscan->has_met_end && !yyscan->failure) {
    yyscan->has_met_end = 1;
    XY_SCAN_END_ACTION
    YYSKIP;
  }
#endif
#if XY_SCAN_MODES
  /* The input has ended inside something that should have been closed. The error is where that opened. */
  if (yyscan_is_inside(yyscan) && !yyscan->failure) {
    yyscan->mode = 0;
    yyscan->pushed.count = 0;
#if XY_REPAIR
    yyscan->has_ended_inside = 1;
#endif
#if XY_LOCATIONS && XY_TREE
    yyscan_locate_opener(yyscan, &XY_SCAN_LOCATION);
#elif XY_LOCATIONS
    YYLLOC_TOKEN(XY_SCAN_LOCATION, yyscan->opened_line, yyscan->opened_column - yyscan->opened_length,
                 yyscan->opened_line, yyscan->opened_column);
#endif
#if XY_SOURCES && !XY_TREE
    YYSCAN_FIRST_FILE(XY_SCAN_LOCATION) = YYSCAN_LAST_FILE(XY_SCAN_LOCATION) = yyscan->opened_file;
    YYSCAN_FIRST_BYTE(XY_SCAN_LOCATION) = yyscan->opened_byte - YY_CAST(size_t, yyscan->opened_length);
    YYSCAN_LAST_BYTE(XY_SCAN_LOCATION) = yyscan->opened_byte;
#endif
    YYERROR;
  }
#endif
  yyscan->is_finished = 1;
  return yyscan->failure ? -1 : 0;
#if XY_SCAN_SYNTHETIC

give_due: /* The match is scanned again next time, when it may be another token. */
  yyscan->token = yyscan->cursor = yyscan_at = first;
  yyscan->has_given_due = 1;
#if XY_COUNTS_LINES
  YYSCAN_LOCATE_CURSOR(XY_SCAN_LOCATION);
  if (!YYSCAN_STARTS_LINE(due) && yyscan->layout.end_line) {
    const yyscan_layout *const layout = &yyscan->layout;
    YYLLOC_TOKEN(XY_SCAN_LOCATION, layout->end_line, layout->end_column, layout->end_line, layout->end_column);
#if XY_SOURCES
    if (layout->end <= YYSCAN_LAST_BYTE(XY_SCAN_LOCATION))
      YYSCAN_FIRST_BYTE(XY_SCAN_LOCATION) = YYSCAN_LAST_BYTE(XY_SCAN_LOCATION) = layout->end;
#endif
  }
#elif XY_LOCATIONS
  if (yyscan->counted >= yyscan_offset(yyscan, first)) YYSCAN_LOCATE(0);
#endif
  return yyscan_code_of[due];
#endif
}
#if XY_CXX
XY_CLOSE_NAMESPACE
#endif
#if XY_TREE

/* A token's value is its span. */
#define YYSCAN_NOTE_SPAN() \
  (XY_SCAN_VALUE.start = YY_CAST(unsigned, YYSCAN_OWN->token - YYSCAN_OWN->base), \
   XY_SCAN_VALUE.end = YY_CAST(unsigned, YYSCAN_OWN->cursor - YYSCAN_OWN->base))
#endif
#if XY_SCAN_WRAPPED && !XY_CXX

/* Gives a token, and notes what is kept of it. */
YYLR_NOINLINE static int yyscan_noted_token(XY_LEX_FORMALS) {
  const int code = yyscan_token(XY_SCAN_ARGUMENTS);
#if XY_TREE
  YYSCAN_NOTE_SPAN();
#endif
  YYSCAN_LINES_ON_RETURN(YYSCAN_OWN, XY_SCAN_LOCATION);
#if XY_SCAN_CONTEXT
  if (code >= 0) YYSCAN_CONTEXT_ON_TOKEN(YYLR_TOKEN(code), XY_SCAN_VALUE);
#endif
  return code;
}

#define YYSCAN_NEXT yyscan_noted_token
#elif !XY_CXX

#define YYSCAN_NEXT yyscan_token
#endif

#undef YYSKIP
#undef YYERROR
#if XY_SCAN_MODES
#ifdef YYSCAN_OWNS_BEGIN
#undef BEGIN
#endif
#ifdef YYSCAN_OWNS_STATES
#undef yy_push_state
#undef yy_pop_state
#endif
#endif
#if !XY_CXX

int yylex(XY_LEX_FORMALS) {
  int code;
  YYSCAN_CONTEXT_ON_PARSER(YY_NULLPTR);
  code = YYSCAN_NEXT(XY_SCAN_ARGUMENTS);
  YYSCAN_LINES_ON_DEMAND(XY_SCAN_LOCATION);
#if XY_CHECKS_ENCODING
  if (code == YYSCAN_NOT_UTF8) return yyscan_code[YYMATCH_ERROR];
#endif
  return code;
}
#endif
