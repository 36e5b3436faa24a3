/* The scanner: its interface, and the function that finds a token and runs its action. */

#include "scanner-input.c"

#include "scanner-match.c"

#include "scanner-fast.c"
#if XY_REWINDS

#include "scanner-rewind.c"
#endif
#if XY_LOCATIONS

#include "scanner-lines.c"
#endif

/* The last token, as a string. It is a copy, since the input may be read-only. */
static char *yyscan_copy(yyscanner *yyscan) {
  size_t yylength = YY_CAST(size_t, yyscan->yycursor - yyscan->yytoken);
  char *yycopy = yyscan->yyshort_text;
  if (yylength >= sizeof yyscan->yyshort_text) {
    if (yylength >= yyscan->yylong_text_size) {
      yyscan_release(yyscan->yylong_text);
      yyscan->yylong_text = YY_CAST(char *, yyscan_allocate(yyscan, yylength, 2));
      yyscan->yylong_text_size = yyscan->yylong_text ? 2 * yylength : 0;
      if (!yyscan->yylong_text) return YY_NULLPTR;
    }
    yycopy = yyscan->yylong_text;
  }
  if (yylength) memcpy(yycopy, yyscan->yytoken, yylength);
  yycopy[yylength] = '\0';
  return yycopy;
}

/* The same, with no call for a short token. */
YYLR_MAYBE_UNUSED static char *yyscan_quick_copy(yyscanner *yyscan, size_t yylength) {
  if (YYLR_UNLIKELY(yylength >= YYSCAN_MARGIN || yyscan->yytoken >= yyscan->yysafe)) return yyscan_copy(yyscan);
  memcpy(yyscan->yyshort_text, yyscan->yytoken, YYSCAN_MARGIN);
  yyscan->yyshort_text[yylength] = '\0';
  return yyscan->yyshort_text;
}
#if XY_REPAIR

/* Copies the last token and gives its length, or 0 if that is not below yyroom, which is at most the margin. */
YYLR_MAYBE_UNUSED static size_t yyscan_copy_short(const yyscanner *yyscan, char *yyto, size_t yyroom) {
  const size_t yylength = YY_CAST(size_t, yyscan->yycursor - yyscan->yytoken);
  if (!YYLR_UNLIKELY(yyscan->yytoken >= yyscan->yysafe))
    memcpy(yyto, yyscan->yytoken, yyroom);
  else if (yylength && yylength < yyroom)
    memcpy(yyto, yyscan->yytoken, yylength);
  return yylength < yyroom ? yylength : 0;
}
#endif
#if XY_SCAN_MOVES

#include "scanner-moves.c"
#endif
#if XY_SCAN_MODES || XY_SCAN_EMITS

YYLR_MAYBE_UNUSED static int yyscan_append(yyscanner *yyscan, yyscan_list *yylist, int yyitem) {
  if (yylist->yycount == yylist->yyroom) {
    int *yyitems = YY_CAST(int *, yyscan_allocate(yyscan, 2 * yylist->yycount + 16, sizeof *yyitems));
    if (!yyitems) return 0;
    if (yylist->yycount) memcpy(yyitems, yylist->yyitems, yylist->yycount * sizeof *yyitems);
    yyscan_release(yylist->yyitems);
    yylist->yyitems = yyitems;
    yylist->yyroom = 2 * yylist->yycount + 16;
  }
  yylist->yyitems[yylist->yycount++] = yyitem;
  return 1;
}
#endif
#if XY_SCAN_MODES

XY_SCAN_MODE_NAMES

/* Whether the input must not end here. */
static int yyscan_is_inside(const yyscanner *yyscan) {
  return yyscan->yymode && (yyscan->yypushed.yycount || yyscan_must_close[yyscan->yymode]);
}

/* Before a change of mode: notes the match, in case it opens something that is never closed. */
static void yyscan_note_opening(yyscanner *yyscan) {
#if XY_LOCATIONS
  if (!yyscan_is_inside(yyscan)) {
    const ptrdiff_t yylength = yyscan->yycursor - yyscan->yytoken;
    yyscan->yyopened_line = YYLINE;
    yyscan->yyopened_column = YYCOLUMN;
    yyscan->yyopened_length = yylength < YYCOLUMN ? YY_CAST(int, yylength) : YYCOLUMN - 1;
#if XY_SOURCES
    yyscan->yyopened_file = yyscan_file_name(yyscan);
    yyscan->yyopened_byte = yyscan_offset(yyscan, yyscan->yycursor);
#endif
  }
#else
  YY_USE(yyscan);
#endif
}

/* Keeps the mode to go back to. */
YYLR_MAYBE_UNUSED static int yyscan_push_mode(yyscanner *yyscan) {
  yyscan_note_opening(yyscan);
  return yyscan_append(yyscan, &yyscan->yypushed, yyscan->yymode);
}

#define YYPUSH_MODE(yynew) \
  do { \
    if (!yyscan_push_mode(yyscan)) goto yymatch_carefully; \
    yyscan->yymode = (yynew); \
  } while (0)
#define YYPOP_MODE() \
  (yyscan->yymode = yyscan->yypushed.yycount ? yyscan->yypushed.yyitems[--yyscan->yypushed.yycount] : 0)
#define YYSWITCH_MODE(yynew) (yyscan_note_opening(yyscan), yyscan->yymode = (yynew))

/* flex's names. A mode's own is pasted, as it may be a keyword or a macro. */
#ifndef yy_push_state
#define yy_push_state(yyname) (yyscan_push_mode(yyscan) ? (void)(yyscan->yymode = YYMODE_##yyname) : (void)0)
#define yy_pop_state() YYPOP_MODE()
#define YYSCAN_OWNS_STATES
#endif
#ifndef YY_START
#define YY_START (+yyscan->yymode)
#endif
#ifndef BEGIN
#define BEGIN(yyname) YYSWITCH_MODE(YYMODE_##yyname)
#define YYSCAN_OWNS_BEGIN
#endif
#endif
#if XY_SCAN_EMITS

#ifndef yyemit
#define yyemit(yycode) (void)yyscan_append(yyscan, &yyscan->yyemitted, yycode)
#endif
#endif

#if XY_CXX
#include "scanner-interface.cc"
#else
#include "scanner-interface.c"
#endif
#if XY_SOURCES

#include "scanner-sources.c"
#endif
#if XY_DIAGNOSTICS

#include "scanner-diagnostics.c"
#endif

/* What yylex gives when a chunk has run out. */
#define YYSCAN_WAITING (-2)

/* Makes [yyfirst, yyscan_at) the last token. */
#define YYTAKE() (yyscan->yytoken = yyfirst, yyscan->yycursor = yyscan_at)

/* Gives an action its text. */
#define YYDECLARE_LENGTH YYLR_MAYBE_UNUSED size_t yyleng = YY_CAST(size_t, yyscan_at - yyfirst)
#define YYDECLARE_TEXT char *const yytext = yyscan_quick_copy(yyscan, yyleng); if (!yytext) goto yymatch_carefully
/* Where no use of yytext was seen, one from a header's macro must not compile to some other variable. */
#define YYDECLARE_NO_TEXT typedef struct yyscan_name_yytext_in_the_action yytext YYLR_MAYBE_UNUSED

/* What an action may say, besides return. */
#define YYSKIP goto yyresume
#define YYERROR return yyscan_code[YYMATCH_ERROR]

#if XY_SCAN_INLINE
/* The scanner and the parser are small enough for each state that reads to have a scanner of its own. */
#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __OPTIMIZE_SIZE__
#define YYSCAN_INLINE __inline__ __attribute((__always_inline__))
#endif
#endif
#ifndef YYSCAN_INLINE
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
  const unsigned char *yyfirst, *yyscan_at, *yysafe;
  int yypattern;
#if XY_LOCATIONS
  unsigned yyinner;
#endif
#if XY_SCAN_VALUES
  static YYSTYPE yyzero;
#endif
  XY_SCAN_USE_PARAMS
  /* Not every scanner has another way to these. */
  if (YYLR_FALSE) goto yyresume;
  if (YYLR_FALSE) goto yynext;
  if (YYLR_FALSE) goto yymatch_carefully;
#if XY_SCAN_VALUES && XY_SCAN_MODES && XY_PUSH
  XY_SCAN_VALUE = yyscan->yyunfinished;
  yyscan->yyunfinished = yyzero;
#elif XY_SCAN_VALUES && XY_SCAN_MODES
  XY_SCAN_VALUE = yyzero;
#endif

yyresume:
#if XY_SCAN_VALUES && XY_SCAN_MODES
  /* In another mode, the matches that are skipped may build the value of the token that ends it. */
  if (!yyscan->yymode) XY_SCAN_VALUE = yyzero;
#elif XY_SCAN_VALUES
  XY_SCAN_VALUE = yyzero;
#endif
#if XY_VARIANTS
  yyla.value.yylr_clear();
#endif
  yyscan_at = yyscan->yycursor;
#if XY_SCAN_EMITS
  if (yyscan->yyemitted.yycount && !yyscan->yyfailure) {
#if XY_SCAN_VALUES
    XY_SCAN_VALUE = yyzero;
#endif
    yypattern = yyscan->yyemitted.yyitems[yyscan->yygiven++];
    if (yyscan->yygiven == yyscan->yyemitted.yycount) yyscan->yygiven = yyscan->yyemitted.yycount = 0;
    yyscan->yytoken = yyscan_at;
    YYLR_WITH_LOCATIONS(YYLOCATE_CURSOR(XY_SCAN_LOCATION));
    return yypattern;
  }
#endif
  yysafe = yyscan->yysafe;
yynext:
  yyfirst = yyscan_at;
#if XY_LOCATIONS
  yyinner = 0;
#endif
  YYCHECK;
  XY_SCAN_STATES

  XY_SCAN_MATCHES

yycareful:
  yyscan->yycursor = yyfirst;
yymatch_carefully:
  yypattern = yyscan_match(yyscan);
#if XY_SCAN_VALUES && XY_SCAN_MODES && XY_PUSH
  if (yypattern == YYMATCH_WAIT) yyscan->yyunfinished = XY_SCAN_VALUE;
#endif
  if (yypattern == YYMATCH_WAIT) return YYSCAN_WAITING;
  yyfirst = yyscan->yytoken;
  yyscan_at = yyscan->yycursor;
  yysafe = yyscan->yysafe;
#if XY_LOCATIONS
  yyinner = yyscan_inner_bytes(yyfirst, yyscan_at);
#endif
  XY_SCAN_DISPATCH
#if XY_LOCATIONS
  YYLOCATE(1);
#endif
#if XY_CHECKS_ENCODING
  if (yypattern == YYMATCH_ERROR && yyscan_note_bad_byte(yyscan)) return YYSCAN_NOT_UTF8;
#endif
  if (yypattern != YYMATCH_END) return yyscan_code[yypattern];
#if XY_SOURCES
  if (yyscan->yyincludes && !yyscan->yyfailure) {
    yyscan_leave(yyscan);
    YYSKIP;
  }
#endif
#if XY_SCAN_ENDS
  if (!yyscan->yyhas_met_end && !yyscan->yyfailure) {
    yyscan->yyhas_met_end = 1;
    XY_SCAN_END_ACTION
    YYSKIP;
  }
#endif
#if XY_SCAN_MODES
  /* The input has ended inside something that should have been closed. The error is where that opened. */
  if (yyscan_is_inside(yyscan) && !yyscan->yyfailure) {
    yyscan->yymode = 0;
    yyscan->yypushed.yycount = 0;
#if XY_LOCATIONS
    YYLLOC_TOKEN(XY_SCAN_LOCATION, yyscan->yyopened_line, yyscan->yyopened_column - yyscan->yyopened_length,
                 yyscan->yyopened_line, yyscan->yyopened_column);
#endif
#if XY_SOURCES
    YYSCAN_FIRST_FILE(XY_SCAN_LOCATION) = YYSCAN_LAST_FILE(XY_SCAN_LOCATION) = yyscan->yyopened_file;
    YYSCAN_FIRST_BYTE(XY_SCAN_LOCATION) = yyscan->yyopened_byte - YY_CAST(size_t, yyscan->yyopened_length);
    YYSCAN_LAST_BYTE(XY_SCAN_LOCATION) = yyscan->yyopened_byte;
#endif
    YYERROR;
  }
#endif
  yyscan->yyis_finished = 1;
  return yyscan->yyfailure ? -1 : 0;
}
#if XY_CXX
XY_CLOSE_NAMESPACE
#endif
#if XY_TREE

/* A token's value is its span. */
#define YYSCAN_NOTE_SPAN() \
  (XY_SCAN_VALUE.yystart = YY_CAST(unsigned, YYSCAN_OWN->yytoken - YYSCAN_OWN->yybase), \
   XY_SCAN_VALUE.yyend = YY_CAST(unsigned, YYSCAN_OWN->yycursor - YYSCAN_OWN->yybase))
#endif
#if XY_TREE && !XY_CXX

static YYSCAN_INLINE int yyscan_leaf(XY_LEX_FORMALS) {
  const int yycode = yyscan_token(XY_SCAN_ARGUMENTS);
  YYSCAN_NOTE_SPAN();
  return yycode;
}

#define YYSCAN_NEXT yyscan_leaf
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
#if XY_CHECKS_ENCODING && !XY_CXX

int yylex(XY_LEX_FORMALS) {
  const int yycode = YYSCAN_NEXT(XY_SCAN_ARGUMENTS);
  return yycode == YYSCAN_NOT_UTF8 ? yyscan_code[YYMATCH_ERROR] : yycode;
}
#elif !XY_CXX

int yylex(XY_LEX_FORMALS) { return YYSCAN_NEXT(XY_SCAN_ARGUMENTS); }
#endif
