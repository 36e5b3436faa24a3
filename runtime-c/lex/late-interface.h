/* What may need the user's types or macros. */
XY_EXTRA_TYPE
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
#if !XY_CXX

#if XY_REENTRANT
int yylex_init(yyscan_t *);
int yylex_init_extra(YY_EXTRA_TYPE, yyscan_t *);
#endif
int yylex_destroy(XY_OWN_FORMAL);
XY_ACCESSOR_DECLARATIONS
#if XY_WRAPS

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C"
#endif
int yywrap(XY_OWN_FORMAL);
#endif
#endif
#endif
