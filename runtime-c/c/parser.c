/* A parser made by xyacc. Change the grammar, not this file. */

/* Grammars test these to learn which dialect they may use. */
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYXYACC 1
XY_INTERFACE_KIND
XY_CODE_TOP
XY_RENAMES
XY_PROLOGUE

XY_INTERFACE

XY_SYMBOL_KINDS
XY_LATE_PROLOGUE
XY_CODE

#include "config.c"
#if !XY_PURE

int yychar;
YYSTYPE yylval;
#if XY_LOCATIONS
YYLTYPE yylloc YYLR_FIRST_LOCATION;
#endif
int yynerrs;
#endif
#if XY_SCANNER

#include "scanner.c"
#endif
#if XY_PARSER

#include "hints.c"

#include "tables.c"

#include "names.c"

#include "state.c"

#include "trace.c"

#include "destructors.c"
#if XY_QUEUE

#include "queue.c"
#endif
#if XY_FORKS

#include "lookahead.c"
#endif
#if XY_LAC

#include "lac.c"
#endif
#if XY_REPAIR

#include "repair.c"
#endif

#include "messages.c"

#include "steps.c"

#include "driver.c"
#if XY_PUSH

#include "push.c"
#endif
#if XY_SEVERAL_STARTS

XY_START_FUNCTIONS
#endif
#endif
#if XY_SCANNER && XY_PUSH

#include "scanner-push.c"
#endif
XY_EPILOGUE
