#if !XY_PLAIN_NAMES
#include "messages/unquote.c"

#endif
XY_OPEN_NAMESPACE
#if XY_QUOTED_NAMES
const char *const *const XY_CLASS::yytname_ = yytname;

#endif
#if !XY_PLAIN_NAMES
std::string XY_CLASS::yytnamerr_(const char *yyspelling) {
  std::string yytext(yyspelling);
  yytext += '\0';
  yytnamerr(&yytext[0], yyspelling);
  return yytext.c_str();
}

#endif
#if XY_PLAIN_NAMES || XY_SIMPLE_ERRORS
const char *XY_CLASS::symbol_name(symbol_kind_type yykind) { return yysymbol_name(yykind); }
#else
std::string XY_CLASS::symbol_name(symbol_kind_type yykind) { return yytnamerr_(yysymbol_name(yykind)); }
#endif
XY_CLOSE_NAMESPACE

YYLR_MAYBE_UNUSED static std::string yylr_name_of(int yykind) {
  return yylr_class::symbol_name(YY_CAST(yysymbol_kind_t, yykind));
}

#define YYLR_NAME(yykind) yylr_name_of(yykind).c_str()
