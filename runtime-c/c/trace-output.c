#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug;

#define YYLR_TRACING YYLR_UNLIKELY(yydebug)
#define YYLR_STREAM stderr
#if XY_LOCATIONS

#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yylocation) YY_LOCATION_PRINT(yyfile, *(yylocation))
#endif
#ifndef YYLOCATION_PRINT
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
/* As LINE.COLUMN, then as much of the end as differs. The last column lies just past the text. */
YYLR_MAYBE_UNUSED static int yylr_print_location(FILE *yyo, YYLTYPE const *yyat) {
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

static void yy_symbol_value_print(FILE *yyo, yysymbol_kind_t yykind,
                                  YYSTYPE const *yyvaluep YYLR_AT(YYLTYPE const *yylocationp) XY_MORE_FORMALS) {
  FILE *yyoutput = yyo;
  YY_USE(yyoutput);
  YY_USE(yykind);
  YYLR_WITH_LOCATIONS(YY_USE(yylocationp));
  XY_USE_PARAMS
  YYLR_OPAQUE(yyvaluep);
  if (!yyvaluep) return;
#include "printers.c"
}

static void yy_symbol_print(FILE *yyo, yysymbol_kind_t yykind,
                            YYSTYPE const *yyvaluep YYLR_AT(YYLTYPE const *yylocationp) XY_MORE_FORMALS) {
  YYFPRINTF(yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
#if XY_STACKS_LOCATIONS
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
#endif
  yy_symbol_value_print(yyo, yykind, yyvaluep YYLR_AT(yylocationp) XY_MORE_ARGUMENTS);
  YYFPRINTF(yyo, ")");
}
