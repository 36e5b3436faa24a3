/* Traces, worded as Bison's are so that tools which read those read these. */

#if YYDEBUG
#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug;

XY_TRACE_TABLES
#if !XY_HAS_DESTRUCTORS
XY_SYMBOL_OF_TABLE
#endif

#define YYLR_TRACING YYLR_RARE(yydebug)
#define YYLR_TRACE(yycall) do { if (YYLR_TRACING) yycall; } while (0)
#if XY_LOCATIONS

#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yylocation) YY_LOCATION_PRINT(yyfile, *(yylocation))
#endif
#ifndef YYLOCATION_PRINT
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
/* As LINE.COLUMN, then as much of the end as differs. The last column lies just past the text. */
YYLR_SPARE static int yylr_print_location(FILE *yyo, YYLTYPE const *yyat) {
  int yyend = yyat->last_column ? yyat->last_column - 1 : 0;
  int yywidth = 0;
  if (yyat->first_line >= 0) yywidth += YYFPRINTF(yyo, "%d", yyat->first_line);
  if (yyat->first_line >= 0 && yyat->first_column >= 0) yywidth += YYFPRINTF(yyo, ".%d", yyat->first_column);
  if (yyat->last_line < 0) return yywidth;
  if (yyat->last_line > yyat->first_line) {
    yywidth += YYFPRINTF(yyo, "-%d", yyat->last_line);
    if (yyend >= 0) yywidth += YYFPRINTF(yyo, ".%d", yyend);
  } else if (yyend >= 0 && yyend > yyat->first_column) {
    yywidth += YYFPRINTF(yyo, "-%d", yyend);
  }
  return yywidth;
}
#define YYLOCATION_PRINT yylr_print_location
#else
#define YYLOCATION_PRINT(yyfile, yylocation) ((void)0)
#endif
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(yyfile, yylocation) YYLOCATION_PRINT(yyfile, &(yylocation))
#endif
#endif

static void yylr_print_symbol(const char *yytitle, int yykind,
                              YYSTYPE const *yyvaluep YYLR_AT(YYLTYPE const *yylocationp) XY_MORE_FORMALS) {
  FILE *yyo = stderr, *yyoutput = yyo;
  YY_USE(yyoutput), YY_USE(yyvaluep);
  XY_USE_PARAMS
  YYFPRINTF(yyo, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name((yysymbol_kind_t)yykind));
#if XY_LOCATIONS
  YY_USE(yylocationp);
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
#endif
#if XY_HAS_PRINTERS
  switch (yykind) {
    XY_PRINTERS
    default: break;
  }
#endif
  YYFPRINTF(yyo, ")\n");
}

static void yylr_print_stack(const yy_state_t *yybottom, const yy_state_t *yytop) {
  YYFPRINTF(stderr, "Stack now");
  while (yybottom <= yytop) YYFPRINTF(stderr, " %d", (int)yylr_state_number[*yybottom++]);
  YYFPRINTF(stderr, "\n");
}

static void yylr_print_reduction(unsigned yyrule, const yy_state_t *yyssp,
                                 YYSTYPE const *yyvsp YYLR_AT(YYLTYPE const *yylsp) XY_MORE_FORMALS) {
  int yylength = yylr_rule_length[yyrule], yyat;
  YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", (int)yyrule, (int)yylr_rule_line[yyrule]);
  for (yyat = 1 - yylength; yyat <= 0; yyat++) {
    YYFPRINTF(stderr, "   $%d ", yyat + yylength);
    yylr_print_symbol("=", yylr_symbol_of[yyssp[yyat]], yyvsp + yyat YYLR_AT(yylsp + yyat) XY_MORE_ARGUMENTS);
  }
}
#else
#define YYLR_TRACING 0
#define YYLR_TRACE(yycall) ((void)0)
#endif

#define YYDPRINTF(yyarguments) YYLR_TRACE(YYFPRINTF yyarguments)
#define YYLR_SHOW(yytitle, yykind, yyvalue, yylocation) \
  YYLR_TRACE(yylr_print_symbol(yytitle, (int)(yykind), yyvalue YYLR_AT(yylocation) XY_MORE_ARGUMENTS))
