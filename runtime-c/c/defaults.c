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
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk])
#endif

/* A rule spans its symbols. An empty one stands at the end of what came before. */
#ifndef YYLLOC_DEFAULT
#if XY_SOURCES
#define YYLR_SPAN_SOURCES(yyspan, yyrhs, yycount) \
  do { \
    (yyspan).first_file = (yycount) ? YYRHSLOC(yyrhs, 1).first_file : YYRHSLOC(yyrhs, 0).last_file; \
    (yyspan).first_byte = (yycount) ? YYRHSLOC(yyrhs, 1).first_byte : YYRHSLOC(yyrhs, 0).last_byte; \
    (yyspan).last_file = YYRHSLOC(yyrhs, yycount).last_file; \
    (yyspan).last_byte = YYRHSLOC(yyrhs, yycount).last_byte; \
  } while (0)
#else
#define YYLR_SPAN_SOURCES(yyspan, yyrhs, yycount) (void)0
#endif
#define YYLLOC_DEFAULT(yyspan, yyrhs, yycount) \
  do { \
    YYLR_SPAN_SOURCES(yyspan, yyrhs, yycount); \
    (yyspan).first_line = (yycount) ? YYRHSLOC(yyrhs, 1).first_line : YYRHSLOC(yyrhs, 0).last_line; \
    (yyspan).first_column = (yycount) ? YYRHSLOC(yyrhs, 1).first_column : YYRHSLOC(yyrhs, 0).last_column; \
    (yyspan).last_line = YYRHSLOC(yyrhs, yycount).last_line; \
    (yyspan).last_column = YYRHSLOC(yyrhs, yycount).last_column; \
  } while (0)
#endif
#endif
