#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug;

#define YYLR_TRACING YYLR_UNLIKELY(yydebug)
#define YYLR_STREAM stderr
#if XY_LOCATIONS

#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(file, location) YY_LOCATION_PRINT(file, *(location))
#endif
#ifndef YYLOCATION_PRINT
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
/* As LINE.COLUMN, then as much of the end as differs. The last column lies just past the text. */
YYLR_MAYBE_UNUSED static int yylr_print_location(FILE *yyo, YYLTYPE const *at) {
  int end = at->last_column ? at->last_column - 1 : 0;
  int width = 0;
  if (at->first_line >= 0) width += YYFPRINTF(yyo, "%d", at->first_line);
  if (at->first_line >= 0 && at->first_column >= 0) width += YYFPRINTF(yyo, ".%d", at->first_column);
  if (at->last_line < 0) return width;
  if (at->last_line > at->first_line) {
    width += YYFPRINTF(yyo, "-%d", at->last_line);
    if (end >= 0) width += YYFPRINTF(yyo, ".%d", end);
  } else if (end >= 0 && end > at->first_column) {
    width += YYFPRINTF(yyo, "-%d", end);
  }
  return width;
}
#define YYLOCATION_PRINT yylr_print_location
#else
#define YYLOCATION_PRINT(file, location) ((void)0)
#endif
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(file, location) YYLOCATION_PRINT(file, &(location))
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
#include "messages/printers.c"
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
