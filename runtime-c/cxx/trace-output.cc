#if XY_LIKE_GLR
int yydebug;

XY_OPEN_NAMESPACE
XY_CLASS::debug_level_type XY_CLASS::debug_level() const { return yydebug; }
void XY_CLASS::set_debug_level(debug_level_type yylevel) { yydebug = yylevel; }
XY_CLOSE_NAMESPACE

#endif
#define YYLR_TRACING YYLR_UNLIKELY(yyps->yyowner->debug_level())
#define YYLR_STREAM (yyps->yyowner->debug_stream())

/* Each value takes the place of a %s or %d. The first two stop after the next one, and give the rest. */
static const char *YYFPRINTF(std::ostream &yyo, const char *yyformat) {
  for (; *yyformat; yyformat++) {
    if (*yyformat == '%') return yyformat + 2;
    yyo.put(*yyformat);
  }
  return yyformat;
}

template <typename T>
static const char *YYFPRINTF(std::ostream &yyo, const char *yyformat, T yyvalue) {
  yyformat = YYFPRINTF(yyo, yyformat);
  return YYFPRINTF(yyo << yyvalue, yyformat);
}

template <typename T, typename U>
static void YYFPRINTF(std::ostream &yyo, const char *yyformat, T yyone, U yyother) {
  yyformat = YYFPRINTF(yyo, yyformat, yyone);
  YYFPRINTF(yyo << yyother, yyformat);
}

XY_OPEN_NAMESPACE
void XY_CLASS::yylr_print(std::ostream &yyo, symbol_kind_type yykind,
                          const value_type *yyvaluep YYLR_AT(const location_type *yylocationp)) const {
  std::ostream &yyoutput = yyo;
  YY_USE(yyoutput);
  YY_USE(yyvaluep);
  yyo << (yykind < YYNTOKENS ? "token " : "nterm ") << symbol_name(yykind) << " (";
  YYLR_WITH_LOCATIONS(yyo << *yylocationp << ": ");
#include "messages/printers.c"
  yyo << ')';
}
XY_CLOSE_NAMESPACE

static void yy_symbol_print(std::ostream &yyo, yysymbol_kind_t yykind,
                            YYSTYPE const *yyvaluep YYLR_AT(YYLTYPE const *yylocationp) XY_MORE_FORMALS) {
  yyps->yyowner->yylr_print(yyo, yykind, yyvaluep YYLR_AT(yylocationp));
}
