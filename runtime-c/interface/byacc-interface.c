/* Not ours: s */
/* What byacc declares, in its order: the prologue comes before the tokens, which are only macros. */

XY_CODE_REQUIRES
#include "interface/system.h"
#if XY_UNION
#include "interface/values.h"
XY_LATE_PROLOGUE
#else
XY_LATE_PROLOGUE
#include "interface/values.h"
#endif

#include "interface/debug.h"

#ifndef YYPARSE_PARAM_TYPE
#define YYPARSE_PARAM_TYPE void *
#endif
#include "interface/functions.h"

#ifdef YYPARSE_PARAM
#define YYPARSE_DECL() yyparse(XY_OLD_FORMAL)
#else
#define YYPARSE_DECL() yyparse(XY_FORMALS)
#endif
#ifdef YYLEX_PARAM
#ifndef YYLEX_PARAM_TYPE
#define YYLEX_PARAM_TYPE void *
#endif
#define YYLEX_DECL() yylex(XY_LEX_OUTPUT_FORMALS YYLEX_PARAM_TYPE YYLEX_PARAM)
#define YYLEX yylex(XY_LEX_OUTPUT_ARGUMENTS YYLEX_PARAM)
#else
#define YYLEX_DECL() yylex(XY_LEX_FORMALS)
#define YYLEX yylex(XY_LEX_ARGUMENTS)
#endif
#if XY_IMPLIED_YYLEX
/* YYSTATE tells that a lex scanner was included. */
#if !defined yylex && !defined YYSTATE
int YYLEX_DECL();
#endif
#endif
#ifndef YYERROR_DECL
#define YYERROR_DECL() yyerror(XY_ERROR_FORMALS const char *s)
#endif
#ifndef YYERROR_CALL
#define YYERROR_CALL(message) yyerror(XY_YYERROR_ARGUMENTS message)
#endif

XY_TOKEN_MACROS
XY_CODE_PROVIDES
#define YYERRCODE 256
#define YYMAXTOKEN XY_HIGHEST_DECLARED_CODE
#define YYUNDFTOKEN YYLR_UNDEFINED_CODE
#define YYREJECT YYABORT

#ifdef YYSTACKSIZE
#undef YYMAXDEPTH
#define YYMAXDEPTH YYSTACKSIZE
#else
#define YYSTACKSIZE YYMAXDEPTH
#endif
#ifndef YYINITSTACKSIZE
#define YYINITSTACKSIZE YYINITDEPTH
#elif !defined YYINITDEPTH
#define YYINITDEPTH YYINITSTACKSIZE
#endif
