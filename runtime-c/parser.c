/* A parser made by xyacc. Change the grammar, not this file. */

#if XY_CXX
#include "cxx/head.cc"
#else
#include "interface/head.c"
#endif
XY_CODE

#include "support/config.c"

#include "support/hints.c"
#if XY_SCANNER || XY_LISTS || XY_SPLITS

#include "support/blocks.c"
#endif

#include "interface/bison-macros.c"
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
#if XY_PARSER

#include "driver/tables.c"
#endif
#if XY_SCANNER

#include "scanner/scanner.c"
#endif
#if XY_PARSER

#if XY_FALLBACKS
#include "driver/fallbacks.c"

#endif
#include "messages/names.c"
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
#include "cxx/operations.cc"
#else
#include "driver/operations.c"
#endif

#if XY_REPAIR
XY_REPAIR_CONSTANTS

#endif
#if XY_TREE
#include "tree/tree.c"

#endif
#include "driver/state.c"

#include "driver/stacks.c"

#if XY_PHRASES || XY_LISTS
#include "driver/phrases.c"

#endif
#include "messages/trace.c"

#include "driver/destructors.c"
#if XY_NOTATION

#include "driver/phrase-steps.c"
#endif
#if XY_QUEUE

#include "tokens/queue.c"
#endif
#if XY_FORKS

#include "tokens/forks.c"
#endif
#if XY_LOOKS

#include "tokens/lookahead.c"
#endif
#if XY_SPLITS || XY_PROBES

#include "tokens/followers.c"
#endif
#if XY_PROBES

#include "tokens/probe.c"
#endif
#if XY_OFFERS_FITS

#include "tokens/fits.c"
#endif
#if XY_COMPLETION

#include "tree/completion.c"
#endif
#if XY_SPLITS

#include "glr/split.c"

#include "glr/hooks.c"
#endif
#if XY_LAC

#include "messages/lac.c"
#endif
#if XY_REPAIR

#include "repair/repair.c"
#endif
#if XY_QUEUE

#include "tokens/resolve.c"
#endif

#include "messages/messages.c"

#include "interface/bison-variables.c"
#if XY_CXX

#include "cxx/unwinding.cc"
#endif

#include "tokens/source.c"

#include "driver/steps.c"
#if XY_CODE_STATES

#include "driver/code-steps.c"
#endif
#if XY_BYACC && XY_CUSTOM_ERRORS
XY_EPILOGUE
#endif

#if XY_CXX
#include "cxx/entry.cc"

#include "cxx/members.cc"
#elif XY_PUSH
#include "driver/push.c"
#else
#include "driver/pull.c"
#endif
#if XY_SEVERAL_STARTS

XY_START_FUNCTIONS
#endif
#endif
#if XY_SCANNER && XY_PUSH

#include "scanner/push.c"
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
