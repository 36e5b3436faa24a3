/* Traces, worded as Bison's are so that tools which read those read these. */

#if YYDEBUG
XY_RULE_LINE_TABLE
#if !XY_NUMBERED_STATES
XY_STATE_NUMBER_TABLE
#endif
#if !XY_HAS_DESTRUCTORS && !XY_MERGES
XY_SYMBOL_OF_TABLE
#endif

#define YYLR_STATE_NUMBER(code) YY_CAST(int, yylr_state_number[code])
#define YYLR_TRACE(call) \
  do { \
    if (YYLR_TRACING) call; \
  } while (0)

#if XY_CXX
#include "cxx/trace-output.cc"
#else
#include "messages/trace-output.c"
#endif

static void yylr_print_line(const char *title, int yykind,
                            YYSTYPE const *yyvaluep YYLR_AT(YYLTYPE const *yylocationp) XY_MORE_FORMALS) {
  YYFPRINTF(YYLR_STREAM, "%s ", title);
  yy_symbol_print(YYLR_STREAM, YY_CAST(yysymbol_kind_t, yykind), yyvaluep YYLR_AT(yylocationp) XY_MORE_ARGUMENTS);
  YYFPRINTF(YYLR_STREAM, "\n");
}

static void yylr_print_stack(const yy_state_t *bottom, const yy_state_t *top XY_MORE_FORMALS) {
  XY_USE_PARAMS
  YYFPRINTF(YYLR_STREAM, "Stack now");
  for (; bottom <= top; bottom++) YYFPRINTF(YYLR_STREAM, " %d", YYLR_STATE_NUMBER(YYLR_STATE_AT(bottom)));
  YYFPRINTF(YYLR_STREAM, "\n");
}

static void yylr_print_reduction(unsigned rule, const yy_state_t *top,
                                 YYSTYPE const *yyvsp YYLR_AT(YYLTYPE const *yylsp) XY_MORE_FORMALS) {
  int length = yylr_rule_length[rule];
  int at;
#if !XY_SEVERAL_STARTS
  if (!rule) return;
#endif
  YYFPRINTF(YYLR_STREAM, "Reducing stack by rule %d (line %d):\n", YY_CAST(int, rule),
            YY_CAST(int, yylr_rule_line[rule]));
  for (at = 1 - length; at <= 0; at++) {
    YYFPRINTF(YYLR_STREAM, "   $%d ", at + length);
    yylr_print_line("=", YYLR_SYMBOL_AT(top + at), yyvsp + at YYLR_AT(yylsp + at) XY_MORE_ARGUMENTS);
  }
}
#if XY_BYACC

static void yylr_read_debug_level(void) {
  const char *level = getenv("XY_PLAIN_DEBUG");
  if (level && *level >= '0' && *level <= '9') yydebug = *level - '0';
}
#endif
#else
#if XY_BYACC
#define yylr_read_debug_level() (void)0
#endif
#define YYLR_TRACING YYLR_FALSE
#define YYLR_TRACE(call) ((void)0)
#endif

#define YYDPRINTF(arguments) YYLR_TRACE(YYFPRINTF arguments)
#define YY_STACK_PRINT(bottom, end) YYLR_TRACE(yylr_print_stack(bottom, end XY_MORE_ARGUMENTS))
#define YY_REDUCE_PRINT(number) \
  YYLR_TRACE(yylr_print_reduction(YY_CAST(unsigned, (number)-1), top, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS))
#define YY_SYMBOL_PRINT(title, yykind, value, location) \
  YYLR_TRACE(yylr_print_line(title, yykind, value YYLR_AT(location) XY_MORE_ARGUMENTS))
#define YYLR_TRACE_STATE() \
  do { \
    YYDPRINTF((YYLR_STREAM, "Entering state %d\n", YYLR_STATE_NUMBER(YYLR_TOP))); \
    YY_STACK_PRINT(ps->states, top); \
  } while (0)
#if XY_CXX
#define YYLR_TRACE_TOKEN() YY_SYMBOL_PRINT("Next token is", lookahead, &yylval, &yylloc)
#define YYLR_TRACE_GROWTH() (void)0
#else
#define YYLR_TRACE_TOKEN() \
  do { \
    if (lookahead == YYLR_END_TOKEN) YYDPRINTF((YYLR_STREAM, "Now at end of input.\n")); \
    else YY_SYMBOL_PRINT("Next token is", lookahead, &yylval, &yylloc); \
  } while (0)
#define YYLR_TRACE_GROWTH() \
  YYDPRINTF((YYLR_STREAM, "Stack size increased to %lu\n", YY_CAST(unsigned long, ps->capacity)))
#endif
