/* The names of symbols. */

#if XY_QUOTED_NAMES
#if YYDEBUG || XY_KEEPS_NAMES
YYLR_MAYBE_UNUSED static const char *const yytname[] = {
    XY_SPELLINGS
    YY_NULLPTR};
#endif
#endif
#if XY_TOKEN_NUMBERS
XY_TOKEN_NUMBER_TABLE
#endif
#if XY_PLAIN_NAMES
#if XY_TRANSLATABLE
#ifndef N_
#define N_(message) message
#endif
XY_TRANSLATABLE_TABLE
#endif
static const char *const yylr_name[] = {
    XY_NAMES
    YY_NULLPTR};

YYLR_MAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yykind) {
#if XY_TRANSLATABLE
  if (yykind < YYNTOKENS && yylr_is_translatable[yykind]) return _(yylr_name[yykind]);
#endif
  return yylr_name[yykind];
}
#else
#if YYDEBUG || XY_KEEPS_NAMES
YYLR_MAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yykind) { return yytname[yykind]; }
#endif
#endif

#if XY_CXX
#include "cxx/names.cc"
#else
#define YYLR_NAME(yykind) yysymbol_name(YY_CAST(yysymbol_kind_t, yykind))
#endif
