/* Traces, worded as Bison's are so that tools which read those read these. */

#if YYDEBUG
XY_RULE_LINE_TABLE
#if !XY_NUMBERED_STATES
XY_STATE_NUMBER_TABLE
#endif
#if !XY_HAS_DESTRUCTORS && !XY_MERGES
XY_SYMBOL_OF_TABLE
#endif

#define YYLR_STATE_NUMBER(yycode) YY_CAST(int, yylr_state_number[yycode])
#define YYLR_TRACE(yycall) do { if (YYLR_TRACING) yycall; } while (0)

#if XY_CXX
#include "trace-output.cc"
#else
#include "trace-output.c"
#endif

static void yylr_print_line(const char *yytitle, int yykind,
                            YYSTYPE const *yyvaluep YYLR_AT(YYLTYPE const *yylocationp) XY_MORE_FORMALS) {
  YYFPRINTF(YYLR_STREAM, "%s ", yytitle);
  yy_symbol_print(YYLR_STREAM, YY_CAST(yysymbol_kind_t, yykind), yyvaluep YYLR_AT(yylocationp) XY_MORE_ARGUMENTS);
  YYFPRINTF(YYLR_STREAM, "\n");
}

static void yylr_print_stack(const yy_state_t *yybottom, const yy_state_t *yytop XY_MORE_FORMALS) {
  XY_USE_PARAMS
  YYFPRINTF(YYLR_STREAM, "Stack now");
  for (; yybottom <= yytop; yybottom++) YYFPRINTF(YYLR_STREAM, " %d", YYLR_STATE_NUMBER(YYLR_STATE_AT(yybottom)));
  YYFPRINTF(YYLR_STREAM, "\n");
}

static void yylr_print_reduction(unsigned yyrule, const yy_state_t *yytop,
                                 YYSTYPE const *yyvsp YYLR_AT(YYLTYPE const *yylsp) XY_MORE_FORMALS) {
  int yylength = yylr_rule_length[yyrule];
  int yyat;
#if !XY_SEVERAL_STARTS
  if (!yyrule) return;
#endif
  YYFPRINTF(YYLR_STREAM, "Reducing stack by rule %d (line %d):\n", YY_CAST(int, yyrule),
            YY_CAST(int, yylr_rule_line[yyrule]));
  for (yyat = 1 - yylength; yyat <= 0; yyat++) {
    YYFPRINTF(YYLR_STREAM, "   $%d ", yyat + yylength);
    yylr_print_line("=", YYLR_SYMBOL_AT(yytop + yyat), yyvsp + yyat YYLR_AT(yylsp + yyat) XY_MORE_ARGUMENTS);
  }
}
#if XY_BYACC

static void yylr_read_debug_level(void) {
  const char *yylevel = getenv("XY_PLAIN_DEBUG");
  if (yylevel && *yylevel >= '0' && *yylevel <= '9') yydebug = *yylevel - '0';
}
#endif
#else
#define YYLR_TRACING YYLR_FALSE
#define YYLR_TRACE(yycall) ((void)0)
#endif

#define YYDPRINTF(yyarguments) YYLR_TRACE(YYFPRINTF yyarguments)
#define YY_STACK_PRINT(yybottom, yyend) YYLR_TRACE(yylr_print_stack(yybottom, yyend XY_MORE_ARGUMENTS))
#define YY_REDUCE_PRINT(yynumber) \
  YYLR_TRACE(yylr_print_reduction(YY_CAST(unsigned, (yynumber) - 1), yytop, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS))
#define YY_SYMBOL_PRINT(yytitle, yykind, yyvalue, yylocation) \
  YYLR_TRACE(yylr_print_line(yytitle, yykind, yyvalue YYLR_AT(yylocation) XY_MORE_ARGUMENTS))
#define YYLR_TRACE_STATE() \
  do { \
    YYDPRINTF((YYLR_STREAM, "Entering state %d\n", YYLR_STATE_NUMBER(YYLR_TOP))); \
    YY_STACK_PRINT(yyps->yystates, yytop); \
  } while (0)
#if XY_CXX
#define YYLR_TRACE_TOKEN() YY_SYMBOL_PRINT("Next token is", yylookahead, &yylval, &yylloc)
#define YYLR_TRACE_GROWTH() (void)0
#else
#define YYLR_TRACE_TOKEN() \
  do { \
    if (yylookahead == YYLR_END_TOKEN) YYDPRINTF((YYLR_STREAM, "Now at end of input.\n")); \
    else YY_SYMBOL_PRINT("Next token is", yylookahead, &yylval, &yylloc); \
  } while (0)
#define YYLR_TRACE_GROWTH() \
  YYDPRINTF((YYLR_STREAM, "Stack size increased to %lu\n", YY_CAST(unsigned long, yyps->yycapacity)))
#endif
