/* What a scanner keeps. */

#if XY_CXX
/* The class's members are fixed by its header, so these do the jobs nearest to their names. */
#define yylx_refill yy_get_next_buffer
#define yylx_match yy_get_previous_state
#define yylx_next_match yy_try_NUL_trans
#define yylx_path yy_state_buf
#else
#if XY_REENTRANT
/* Programs count on the first field, and on scanners with other options having the same fields. */
struct yyguts_t {
  YY_EXTRA_TYPE yyextra_r;
  FILE *yyin_r, *yyout_r;
  XY_FIELDS
  int yyleng_r, yy_flex_debug_r;
#if XY_ARRAY
  char *yytext_ptr;
  char yytext_r[YYLMAX];
#else
  char *yytext_r;
#endif
#if XY_BISON_BRIDGE
  YYSTYPE *yylval_r;
#define yylval yyg->yylval_r
#endif
#if XY_BISON_LOCATIONS
  YYLTYPE *yylloc_r;
#define yylloc yyg->yylloc_r
#endif
};
#elif XY_ARRAY
char yytext[YYLMAX];
#endif
#endif

/* Whether a vector would reach past the text's NULs. A program may set these fields, so nothing is kept of them. */
#define YYSCAN_IS_NEAR_END(yyplace) (YY_REINTERPRET_CAST(const unsigned char *, YYLX_END) - (yyplace) < 14)

#define YYLX_SIZE(yycount) YY_CAST(yy_size_t, yycount)
#define YYLX_LENGTH(yyfrom, yyto) YY_CAST(int, (yyto) - (yyfrom))

/* Makes yyblock, which may be null, an array of yycount items. */
#define YYLX_RESIZE(yyblock, yytype, yycount) \
  do { \
    void *const yyold = (yyblock); \
    const yy_size_t yybytes = (yycount) * sizeof(yytype); \
    void *const yynew = yyold ? yyrealloc(yyold, yybytes XY_MORE_OWN) : yyalloc(yybytes XY_MORE_OWN); \
    if (!yynew) YY_FATAL_ERROR("out of dynamic memory in the scanner"); \
    (yyblock) = YY_CAST(yytype *, yynew); \
  } while (0)

/* yyleng is an int. */
#define YYLX_MAX_TEXT 2147483645
#define YYLX_TOO_LONG() YY_FATAL_ERROR("the scanner's text is too long")
