/* The variables and the helpers that a prologue may name. */

#if XY_CXX
#define yytext_ptr yytext
#else
#if !XY_WRAPS
#ifndef YY_SKIP_YYWRAP
#define YY_SKIP_YYWRAP
#endif
#endif
#if XY_REENTRANT
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#if !XY_ARRAY
#define yytext_ptr yytext_r
#endif
#else
extern int yy_flex_debug;
FILE *yyin = YY_NULLPTR, *yyout = YY_NULLPTR;
int yyleng, yylineno = 1, yy_flex_debug = XY_STARTS_DEBUGGING;
#if XY_ARRAY
static char *yytext_ptr;
#else
char *yytext;
#define yytext_ptr yytext
#endif
XY_STATIC_FIELDS
#endif

static void yyensure_buffer_stack(XY_OWN_FORMAL);
static void yy_load_buffer_state(XY_OWN_FORMAL);
static void yy_init_buffer(YY_BUFFER_STATE, FILE * XY_MORE_OWN_FORMAL);
static int yy_init_globals(XY_OWN_FORMAL);
YYLR_MAYBE_UNUSED yynoreturn static void yy_fatal_error(const char * XY_MORE_OWN_FORMAL);
#endif
#if XY_COUNTS_LINES

static int yylx_count_lines(const char *yyfrom, const char *yyto) {
  int yycount = 0;
  for (; yyfrom < yyto; yyfrom++) yycount += *yyfrom == '\n';
  return yycount;
}
#endif
