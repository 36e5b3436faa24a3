#if XY_API_PREFIX
#if !defined YYDEBUG && defined XY_PLAIN_DEBUG
#if XY_PLAIN_DEBUG + 0
#define YYDEBUG 1
#else
#define YYDEBUG 0
#endif
#endif
#endif
#ifndef YYDEBUG
#define YYDEBUG XY_TRACE_DEFAULT
#endif
#if YYDEBUG
extern int yydebug;
#endif
XY_CODE_REQUIRES

#ifndef YYTOKENTYPE
#define YYTOKENTYPE
enum yytokentype {
  XY_TOKEN_KINDS
};
typedef enum yytokentype yytoken_kind_t;
#endif
XY_TOKEN_MACROS

#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
#define YYSTYPE_IS_DECLARED 1
#if XY_UNION
#define YYSTYPE_IS_TRIVIAL 1
union XY_UNION_NAME {
  XY_UNION_MEMBERS
};
typedef union XY_UNION_NAME YYSTYPE;
#else
#define YYSTYPE_IS_TRIVIAL 1
typedef XY_VALUE_TYPE YYSTYPE;
#endif
#endif
#if XY_LOCATIONS

#if XY_OWN_LOCATIONS
typedef XY_LOCATION_TYPE YYLTYPE;
#else
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
#define YYLTYPE_IS_DECLARED 1
#define YYLTYPE_IS_TRIVIAL 1
typedef struct YYLTYPE {
  int first_line, first_column;
  int last_line, last_column;
} YYLTYPE;
#endif
#endif
#endif

#if !XY_PURE
extern YYSTYPE yylval;
#if XY_LOCATIONS
extern YYLTYPE yylloc;
#endif
#endif
#if XY_SCANNER

#include "scanner.h"

#endif
#if XY_POSIX_PROTOTYPES
#if !defined yyerror && !defined YYERROR_IS_DECLARED
void yyerror(XY_ERROR_FORMALS const char *yymessage);
#endif
#if !XY_SCANNER
#if !defined yylex && !defined YYLEX_IS_DECLARED
int yylex(XY_LEX_FORMALS);
#endif
#endif
#endif
#if XY_PARSER && XY_PULL
#if XY_PARSE_PARAMS || XY_PUSH || XY_SEVERAL_STARTS
int yyparse(XY_FORMALS);
#else
#ifdef YYPARSE_PARAM
int yyparse(void *YYPARSE_PARAM);
#else
int yyparse(void);
#endif
#endif
#endif
#if XY_SEVERAL_STARTS
XY_START_DECLARATIONS
#endif
#if XY_PUSH

#ifndef YYPUSH_MORE_DEFINED
#define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif
typedef struct yypstate yypstate;
yypstate *yypstate_new(void);
void yypstate_delete(yypstate *yyps);
int yypush_parse(yypstate *yyps XY_PUSHED_FORMALS XY_MORE_FORMALS);
#if XY_PULL
int yypull_parse(yypstate *yyps XY_MORE_FORMALS);
#endif
#if XY_SCANNER
#include "scanner-push.h"
#endif
#endif
XY_CODE_PROVIDES
