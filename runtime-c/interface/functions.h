#if XY_SCANNER
#include "scanner/scanner.h"

#endif
#if XY_TREE
#include "tree/tree.h"

#endif
#if XY_OFFERS_FITS
/* Whether the parser can take a token next. Unless it is waiting for one, every token fits. */
#if XY_PURE
typedef struct yypstate yypstate;
int yyfits (yypstate *yyps, int yycode);
#else
int yyfits (int yycode);
#endif

#endif
#if XY_POSIX_PROTOTYPES
#if !defined yyerror && !defined YYERROR_IS_DECLARED
void yyerror (XY_ERROR_FORMALS const char *yymessage);
#endif
#if !XY_SCANNER
#if !defined yylex && !defined YYLEX_IS_DECLARED
int yylex (XY_LEX_FORMALS);
#endif
#endif
#endif
#if XY_PARSER && XY_PULL
#if XY_PARSE_PARAMS || XY_PUSH || XY_SEVERAL_STARTS
int yyparse (XY_FORMALS);
#else
#ifdef YYPARSE_PARAM
int yyparse (XY_OLD_FORMAL);
#else
int yyparse (void);
#endif
#endif
#endif
#if XY_SEVERAL_STARTS
XY_START_DECLARATIONS
#endif
#if XY_PUSH

#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif
#if !XY_OFFERS_FITS || !XY_PURE
typedef struct yypstate yypstate;
#endif
yypstate *yypstate_new (void);
void yypstate_delete (yypstate *yyps);
int yypush_parse (yypstate *yyps XY_MORE_PUSHED_FORMALS XY_MORE_FORMALS);
#if XY_PULL
int yypull_parse (yypstate *yyps XY_MORE_FORMALS);
#endif
#if XY_SCANNER
#include "scanner/push.h"
#endif
#endif
