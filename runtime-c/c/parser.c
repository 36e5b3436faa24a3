/* A parser made by xyacc. Change the grammar, not this file. */

#if XY_CXX
#include "head.cc"
#else
#include "head.c"
#endif
XY_CODE

#include "config.c"

#include "bison-macros.c"
#if !XY_PURE

int yychar;
YYSTYPE yylval;
#if XY_LOCATIONS
YYLTYPE yylloc YYLR_FIRST_LOCATION;
#endif
int yynerrs;
#if XY_BYACC
int yyerrflag;
YYSTYPE yyval;
#if XY_LOCATIONS
YYLTYPE yyloc;
#endif
#endif
#endif
#if XY_SCANNER

#include "scanner.c"
#endif
#if XY_PARSER

#include "hints.c"

#include "tables.c"

#if XY_FALLBACKS
#include "fallbacks.c"

#endif
#include "names.c"
#endif
#if XY_BYACC
#if !XY_CUSTOM_ERRORS
XY_EPILOGUE
#endif

#include <stdlib.h>
#include <string.h>
#endif
#if XY_PARSER

#if XY_CXX
#include "operations.cc"
#else
#include "operations.c"
#endif

#if XY_REPAIR
XY_REPAIR_CONSTANTS

#endif
#if XY_TREE
#include "tree.c"

#endif
#include "state.c"

#include "stacks.c"

#if XY_PHRASES || XY_LISTS
#include "phrases.c"

#endif
#include "trace.c"

#include "destructors.c"
#if XY_NOTATION

#include "phrase-steps.c"
#endif
#if XY_QUEUE

#include "queue.c"
#endif
#if XY_FORKS

#include "forks.c"
#endif
#if XY_LOOKS

#include "lookahead.c"
#endif
#if XY_SPLITS

#include "split.c"
#endif
#if XY_LAC

#include "lac.c"
#endif
#if XY_REPAIR

#include "repair.c"
#endif

#include "messages.c"

#include "bison-variables.c"
#if XY_CXX

#include "unwinding.cc"
#endif

#include "steps.c"
#if XY_CODE_STATES

#include "code-steps.c"
#endif
#if XY_BYACC && XY_CUSTOM_ERRORS
XY_EPILOGUE
#endif

#include "driver.c"
#if XY_CXX

#include "members.cc"
#endif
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

#ifdef __clang__
#pragma clang diagnostic pop
#endif
#if XY_LIKE_GLR
/* As in Bison, only actions have these. */
#undef YYABORT
#undef YYACCEPT
#undef YYBACKUP
#undef YYERROR
#undef YYRECOVERING
#undef yyclearin
#undef yyerrok
#if !XY_LIKE_GLR2
#undef YYNOMEM
#endif
#endif
#if !XY_BYACC
XY_EPILOGUE
#endif
