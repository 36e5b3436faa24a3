#include "interface/dialect.c"
XY_CODE_TOP
XY_RENAMES
#if XY_BYACC

#define YYPREFIX "XY_PREFIX"
#define YYDEBUGSTR YYPREFIX "debug"
#define YYEMPTY (-1)
#define YYENOMEM (-2)
#define YYEOF 0
#define YYRECOVERING() (yyerrflag != 0)
#define yyerrok (yyerrflag = 0)
#define yyclearin (yychar = YYEMPTY)
#endif
XY_PROLOGUE

#include "support/casts.c"

#if XY_BYACC
#include "interface/byacc-interface.c"

#include "interface/symbol-kinds.c"
#else
XY_INTERFACE

#include "interface/symbol-kinds.c"
XY_DROPPED_TOKEN_NAMES
XY_LATE_PROLOGUE
#endif
