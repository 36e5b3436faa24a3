typedef XY_QUALIFIED_CLASS yylr_class;
typedef yylr_class::value_type YYSTYPE;
typedef yylr_class::symbol_kind_type yysymbol_kind_t;
#if XY_C_NAMES && XY_LIKE_GLR2
XY_C_TYPE_NAMES
#endif

#ifndef YY_EXCEPTIONS
#if (defined __GNUC__ && !defined __EXCEPTIONS) || (defined _MSC_VER && !defined _CPPUNWIND)
#define YY_EXCEPTIONS 0
#else
#define YY_EXCEPTIONS 1
#endif
#endif

/* The stacks start in the frame of `parse`, with about 2 KiB of values. They grow with no limit. */
#define YYINITDEPTH YY_CAST(int, 2048 / (sizeof(YYSTYPE) + 16) + 3)
/* It bounds only a trial of LAC, which may not end in a grammar with cycles. */
#define YYMAXDEPTH 10000
#define YYLR_MOVABLE 1
#if XY_LOCATIONS

typedef yylr_class::location_type YYLTYPE;

#ifndef YYRHSLOC
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk].location)
#endif

/* A rule spans its symbols. An empty one stands at the end of what came before. */
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(yyspan, yyrhs, yycount) \
  do { \
    (yyspan).begin = (yycount) ? YYRHSLOC(yyrhs, 1).begin : YYRHSLOC(yyrhs, 0).end; \
    (yyspan).end = YYRHSLOC(yyrhs, yycount).end; \
  } while (0)
#endif
#endif
