/* The sizes of the stacks, and the first and default locations. */

#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#if XY_TREE
#define YYMAXDEPTH 10000000
#else
#define YYMAXDEPTH 10000
#endif
#endif

/* A C++ object that has a constructor cannot move to raw memory. */
#if !defined __cplusplus
#define YYLR_MOVABLE 1
#elif defined YYSTYPE_IS_TRIVIAL && YYSTYPE_IS_TRIVIAL
#if XY_LOCATIONS
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
#define YYLR_MOVABLE 1
#endif
#else
#define YYLR_MOVABLE 1
#endif
#endif
#ifndef YYLR_MOVABLE
#if defined __GNUC__ && __cplusplus >= 201103L
#if XY_LOCATIONS
#define YYLR_MOVABLE (__is_trivially_copyable(YYSTYPE) && __is_trivially_copyable(YYLTYPE))
#else
#define YYLR_MOVABLE __is_trivially_copyable(YYSTYPE)
#endif
#else
#if XY_LIKE_GLR
/* Bison's GLR parser takes no such values. */
#define YYLR_MOVABLE 1
#else
#define YYLR_MOVABLE 0
#endif
#endif
#endif
#if XY_LOCATIONS

#if XY_BYACC
#define YYLR_FIRST_LOCATION
#else
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
#if XY_SOURCES
#define YYLR_FIRST_LOCATION = {1, 1, 1, 1, "", "", 0, 0}
#else
#define YYLR_FIRST_LOCATION = {1, 1, 1, 1}
#endif
#else
#define YYLR_FIRST_LOCATION
#endif
#endif

#ifndef YYRHSLOC
#define YYRHSLOC(rhs, k) ((rhs)[k])
#endif

/* A rule spans its symbols. An empty one stands at the end of what came before. */
#ifndef YYLLOC_DEFAULT
#if XY_SOURCES
#define YYLR_SOURCES_ON_SPAN(span, rhs, count) \
  do { \
    (span).first_file = (count) ? YYRHSLOC(rhs, 1).first_file : YYRHSLOC(rhs, 0).last_file; \
    (span).first_byte = (count) ? YYRHSLOC(rhs, 1).first_byte : YYRHSLOC(rhs, 0).last_byte; \
    (span).last_file = YYRHSLOC(rhs, count).last_file; \
    (span).last_byte = YYRHSLOC(rhs, count).last_byte; \
  } while (0)
#endif
#define YYLLOC_DEFAULT(span, rhs, count) \
  do { \
    YYLR_SOURCES_ON_SPAN(span, rhs, count); \
    (span).first_line = (count) ? YYRHSLOC(rhs, 1).first_line : YYRHSLOC(rhs, 0).last_line; \
    (span).first_column = (count) ? YYRHSLOC(rhs, 1).first_column : YYRHSLOC(rhs, 0).last_column; \
    (span).last_line = YYRHSLOC(rhs, count).last_line; \
    (span).last_column = YYRHSLOC(rhs, count).last_column; \
  } while (0)
#endif
#endif
