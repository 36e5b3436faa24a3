/* What a syntax error is told with: the tokens that were expected, and the message. */

#if !XY_BYACC
enum { YYENOMEM = -2 };
#endif

#if !XY_SIMPLE_ERRORS || XY_PUSH
YYLR_BEGIN_TYPES
/* Grammars make one with braces, so the first members are in Bison's order. */
typedef struct {
  const yy_state_t *yytop;
  yysymbol_kind_t yytoken;
#if XY_LOCATIONS
  YYLTYPE *yylloc;
#endif
#if XY_LAC || XY_REPAIR || XY_SPLITS
  yylr_parser *yyps;
#endif
#if XY_REPAIR
  /* The repair, if the count is not 0. */
  const yyedit_t *yyedits;
  int yyedit_count;
#endif
} yypcontext_t;
YYLR_END_TYPES

static yypcontext_t yylr_context(yylr_parser *yyps, const yy_state_t *yytop, int yykind YYLR_AT(YYLTYPE *yylocation)) {
  yypcontext_t yycontext;
  yycontext.yytop = yytop;
  yycontext.yytoken = YY_CAST(yysymbol_kind_t, yykind);
#if XY_LOCATIONS
  yycontext.yylloc = yylocation;
#endif
#if XY_LAC || XY_REPAIR || XY_SPLITS
  yycontext.yyps = yyps;
#else
  YY_USE(yyps);
#endif
#if XY_REPAIR
  yycontext.yyedits = YY_NULLPTR;
  yycontext.yyedit_count = 0;
#endif
  return yycontext;
}
#if XY_CUSTOM_ERRORS

YYLR_MAYBE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yycontext) {
  return yycontext->yytoken;
}
#if XY_LOCATIONS

YYLR_MAYBE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yycontext) {
  return yycontext->yylloc;
}
#endif
#endif
#if XY_REPAIR && XY_CUSTOM_ERRORS

static yypcontext_t yylr_repair_context(yylr_parser *yyps, const yy_state_t *yytop YYLR_AT(YYLTYPE *yylocation)) {
  const yylr_search *yys = yyps->yyrepair.yysearch;
  yypcontext_t yycontext = yylr_context(yyps, yytop, yys->yyahead[yys->yycandidates[0].yykept] YYLR_AT(yylocation));
  int yykept = 0;
  while (yys->yyedits[yykept].yykind == YYEDIT_KEEP) yykept++;
  yycontext.yyedits = yys->yyedits + yykept;
  yycontext.yyedit_count = yys->yyedit_count - yykept;
  return yycontext;
}

/* Points *yyedits at the steps of the repair and returns their number, which is 0 if there is none. */
YYLR_MAYBE_UNUSED static int yypcontext_repair(const yypcontext_t *yycontext, const yyedit_t **yyedits) {
  *yyedits = yycontext->yyedit_count ? yycontext->yyedits : YY_NULLPTR;
  return yycontext->yyedit_count;
}

/* What the message would be, or null if there is no repair. */
YYLR_MAYBE_UNUSED static const char *yypcontext_advice(const yypcontext_t *yycontext) {
  return yycontext->yyedit_count ? yycontext->yyps->yyrepair.yymessage : YY_NULLPTR;
}
#if XY_LOCATIONS

/* Where that advice applies. */
YYLR_MAYBE_UNUSED static const YYLTYPE *yypcontext_edit_location(const yypcontext_t *yycontext) {
  return yycontext->yyedit_count ? &yycontext->yyps->yyrepair.yyplace : yycontext->yylloc;
}

/* Gives the location of the token that a missing one would close and sets *yykind, or else gives null. */
YYLR_MAYBE_UNUSED static const YYLTYPE *yypcontext_opener(const yypcontext_t *yycontext, yysymbol_kind_t *yykind) {
  if (!yycontext->yyedit_count) return YY_NULLPTR;
  *yykind = YY_CAST(yysymbol_kind_t, yycontext->yyps->yyrepair.yysearch->yyadvice.yyopener);
  return yycontext->yyps->yyrepair.yysearch->yyadvice.yyopener_place;
}
#endif
#endif

/* Gives 1, 0, YYENOMEM, or -1 if that is not known. */
static int yylr_expects(const yypcontext_t *yycontext, int yytoken) {
  if (yytoken == YYLR_ERROR_TOKEN || yytoken == YYLR_UNDEFINED_TOKEN) return 0;
#if XY_REPAIR && XY_CUSTOM_ERRORS
  if (yycontext->yyedit_count) return yylr_was_expected(yycontext->yyps, yytoken);
#endif
#if XY_SPLITS && !XY_SIMPLE_ERRORS
  if (yycontext->yyps && yycontext->yytoken != YYLR_NO_TOKEN && yycontext->yytoken == yycontext->yyps->yysplit.yymisfit)
    return yycontext->yyps->yysplit.yyexpected[yytoken / 8] >> yytoken % 8 & 1;
#endif
  {
#if XY_LAC
    int yyverdict = yylr_lac(yycontext->yyps, yycontext->yytop, yytoken);
    if (yyverdict == YYLR_NO_MEMORY) return YYENOMEM;
    return yyverdict == YYLR_UNKNOWN ? -1 : yyverdict == YYLR_FITS;
#else
    unsigned yystate = YYLR_STATE_AT(yycontext->yytop);
    unsigned yyaction = yylr_any_action(yystate, yytoken);
    return yystate < YYLR_UNREAD && yyaction != YYLR_FAIL && yyaction != yylr_action_default[yystate];
#endif
  }
}

/* Stores the expected tokens in yykinds and returns their number, or 0 if there are more than
   yyroom or they are not known. With a null yykinds it only counts. */
YYLR_MAYBE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yycontext, yysymbol_kind_t yykinds[],
                                                        int yyroom) {
  int yycount = 0;
  int yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
    const int yyverdict = yylr_expects(yycontext, yytoken);
    if (yyverdict == YYENOMEM) return YYENOMEM;
    if (!yyverdict) continue;
#if XY_LAC && XY_FORKS
    if (yyverdict < 0) {
      yycount = 0;
      break;
    }
#endif
#if XY_FALLBACKS
    if (yylr_taken_for(YYLR_STATE_AT(yycontext->yytop), yytoken) != yytoken
        && yylr_expects(yycontext, yylr_fallback[yytoken]) == 1)
      continue;
#endif
    if (yykinds && yycount == yyroom) return 0;
    if (yykinds) yykinds[yycount] = YY_CAST(yysymbol_kind_t, yytoken);
    yycount++;
  }
  if (yykinds && yycount == 0 && yyroom > 0) yykinds[0] = YY_CAST(yysymbol_kind_t, YYLR_NO_TOKEN);
  return yycount;
}
#if XY_PUSH

YYLR_MAYBE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yykinds[], int yyroom) {
  yypcontext_t yycontext = yylr_context(yyps, yyps->yytop, YYLR_NO_TOKEN YYLR_AT(YY_NULLPTR));
  return yypcontext_expected_tokens(&yycontext, yykinds, yyroom);
}
#endif

#if XY_CUSTOM_ERRORS
#if !XY_CXX
static int yyreport_syntax_error(const yypcontext_t *yycontext XY_MORE_FORMALS);
#define YYLR_REPORT(yycontext) yyreport_syntax_error(yycontext XY_MORE_ARGUMENTS)
#endif
#elif !XY_SIMPLE_ERRORS
#ifndef yystrlen
YYLR_MAYBE_UNUSED static YYPTRDIFF_T yystrlen(const char *yystring) {
  const char *yyend = yystring;
  while (*yyend) yyend++;
  return yyend - yystring;
}
#endif

#ifndef yystpcpy
/* Returns the end of the copy. */
YYLR_MAYBE_UNUSED static char *yystpcpy(char *yyto, const char *yyfrom) {
  for (; *yyfrom; yyfrom++) *yyto++ = *yyfrom;
  *yyto = '\0';
  return yyto;
}
#endif

#if !XY_PLAIN_NAMES && !XY_CXX
#include "unquote.c"

#endif
/* Writes a symbol's name to yyto, unless that is null, and returns its length. */
static size_t yylr_write_name(char *yyto, yysymbol_kind_t yykind) {
  const char *yyspelling = yysymbol_name(yykind);
  YY_IGNORE_USELESS_CAST_BEGIN
#if XY_PLAIN_NAMES
  if (yyto) yystpcpy(yyto, yyspelling);
  return YY_CAST(size_t, yystrlen(yyspelling));
#else
  return YY_CAST(size_t, yytnamerr(yyto, yyspelling));
#endif
  YY_IGNORE_USELESS_CAST_END
}

/* Writes yyformat to yyto, unless that is null, with a name for each %s. Returns the size. */
static size_t yylr_format(char *yyto, const char *yyformat, const yysymbol_kind_t *yykinds, int yycount) {
  size_t yylength = 0;
  for (; *yyformat; yyformat++) {
    if (yyformat[0] == '%' && yyformat[1] == 's' && yycount-- > 0) {
      yylength += yylr_write_name(yyto ? yyto + yylength : yyto, *yykinds++);
      yyformat++;
    } else {
      if (yyto) yyto[yylength] = *yyformat;
      yylength++;
    }
  }
  if (yyto) yyto[yylength] = '\0';
  return yylength + 1;
}

/* Returns the message, in yybuffer or else on the heap, or null if memory ran out. */
static char *yylr_message(const yypcontext_t *yycontext, char *yybuffer, size_t yyroom) {
  yysymbol_kind_t yykinds[5];
  const char *yyformat;
  size_t yysize;
  int yycount = 0;
  yykinds[0] = yycontext->yytoken;
  if (yycontext->yytoken != YYLR_NO_TOKEN) {
#if XY_LAC && !XY_CXX
    YYDPRINTF((YYLR_STREAM, "Constructing syntax error message\n"));
#endif
    yycount = yypcontext_expected_tokens(yycontext, yykinds + 1, 4);
    if (yycount == YYENOMEM) return YY_NULLPTR;
#if XY_LAC && !XY_CXX
    if (yycount == 0) YYDPRINTF((YYLR_STREAM, "No expected tokens.\n"));
#endif
    yycount++;
  }
  yyformat = yycount == 0   ? YY_("syntax error")
             : yycount == 1 ? YY_("syntax error, unexpected %s")
             : yycount == 2 ? YY_("syntax error, unexpected %s, expecting %s")
             : yycount == 3 ? YY_("syntax error, unexpected %s, expecting %s or %s")
             : yycount == 4 ? YY_("syntax error, unexpected %s, expecting %s or %s or %s")
                            : YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
  yysize = yylr_format(YY_NULLPTR, yyformat, yykinds, yycount);
  if (yysize > yyroom) yybuffer = YY_CAST(char *, YYMALLOC(yysize));
  if (yybuffer) yylr_format(yybuffer, yyformat, yykinds, yycount);
  return yybuffer;
}
#endif
#endif
