/* Macros and types that Bison's parser has, and that grammars have come to use. */

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;
typedef int yy_state_fast_t;

#ifndef YYPTRDIFF_MAXIMUM
#define YYPTRDIFF_MAXIMUM YY_CAST(YYPTRDIFF_T, YY_CAST(YYSIZE_T, -1) / 2)
#endif
#define YYSIZE_MAXIMUM YYPTRDIFF_MAXIMUM
#define YYSIZEOF(operand) YY_CAST(YYPTRDIFF_T, sizeof(operand))
#if !XY_CXX && !XY_BYACC
#define YYERRCODE YYLR_UNDEFINED_CODE
#endif
#if XY_LIKE_GLR && !XY_LIKE_GLR2
#define YY_DPRINTF YYDPRINTF
#endif
#if !XY_CXX || XY_LIKE_GLR
#ifndef YY_ASSERT
#if XY_ASSERTS
#define YY_ASSERT assert
#else
#define YY_ASSERT(claim) ((void)(YYLR_FALSE && (claim)))
#endif
#endif
#endif
XY_DROPPED_MACROS
