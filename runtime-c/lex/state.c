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
  FILE *yyin_r;
  FILE *yyout_r;
  XY_FIELDS
  int *yy_start_stack;
  int yy_start_stack_ptr;
  int yy_start_stack_depth;
  int yy_more_flag;
  int yy_more_len;
  int yyleng_r;
  int yy_flex_debug_r;
  /* What was set while there was no buffer, and whether it still waits for one. */
  int yylx_lineno;
  int yylx_column;
  int yylx_has_lineno;
  int yylx_has_column;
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
#else
#if XY_ARRAY
char yytext[YYLMAX];
#endif
#if XY_STACK
static int *yy_start_stack;
static int yy_start_stack_ptr;
static int yy_start_stack_depth;
#endif
#endif

static int yy_init_globals(XY_OWN_FORMAL);
#endif

/* Whether a vector would reach past the text's NULs. A program may set these fields, so nothing is kept of them. */
#define YYSCAN_IS_NEAR_END(place) (YYLX_REINTERPRET_CAST(const unsigned char *, YYLX_END) - (place) < YYSCAN_WIDTH - 2)

#define YYLX_SIZE(count) YYLX_CAST(yy_size_t, count)
#define YYLX_LENGTH(from, to) YYLX_CAST(int, (to) - (from))

static void *yylx_call_allocator(void *old, yy_size_t bytes XY_MORE_OWN_FORMAL) {
  XY_GUTS
  return old ? yyrealloc(old, bytes XY_MORE_OWN) : yyalloc(bytes XY_MORE_OWN);
}

static void *yylx_allocate(void *old, yy_size_t bytes XY_MORE_OWN_FORMAL) {
  void *(*call)(void *, yy_size_t XY_MORE_OWN_FORMAL) = yylx_call_allocator;
#if defined __GNUC__ && __GNUC__ >= 10 && !defined __clang__
  /* gcc's analyzer loses a pointer that is stored at a variable index, as each buffer is, and then reports a leak,
     often in the user's code. So it is not shown where the scanner's memory comes from. */
  __asm("" : "+r"(call));
#endif
  return call(old, bytes XY_MORE_OWN);
}

/* Makes `block`, which may be null, an array of `count` items. */
#define YYLX_RESIZE(block, type, count) \
  do { \
    void *const yynew = yylx_allocate(block, (count) * sizeof(type) XY_MORE_OWN); \
    if (!yynew) YYLX_FAIL("out of dynamic memory in the scanner"); \
    (block) = YYLX_CAST(type *, yynew); \
  } while (0)

#if XY_ARRAY
YYLX_MAYBE_UNUSED static void yy_flex_strncpy(char *to, const char *from, int count XY_MORE_OWN_FORMAL) {
  XY_GUTS
  memmove(to, from, YYLX_SIZE(count));
}

#endif
#ifdef YY_NEED_STRLEN
YYLX_MAYBE_UNUSED static int yy_flex_strlen(const char *string XY_MORE_OWN_FORMAL) {
  XY_GUTS
  return YYLX_CAST(int, strlen(string));
}
#endif

/* yyleng is an int. */
#define YYLX_MAX_TEXT 2147483645
#define YYLX_TOO_LONG() YYLX_FAIL("the scanner's text is too long")
