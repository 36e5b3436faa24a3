/* The variables and the helpers that a prologue may name. */

#if !XY_UNISTD
#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H 1
#endif
#endif
#if !XY_INPUT
#ifndef YY_NO_INPUT
#define YY_NO_INPUT 1
#endif
#endif
#if !XY_WRAPS
#ifndef YY_SKIP_YYWRAP
#define YY_SKIP_YYWRAP
#endif
#endif
#if XY_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif
#if XY_ARRAY && XY_TAKES_MORE
#define YY_NEED_STRLEN
#endif
#if XY_CXX
#define yytext_ptr yytext
#else
#if !XY_WRAPS
XY_NO_WRAP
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
FILE *yyin = YYLX_NULLPTR;
FILE *yyout = YYLX_NULLPTR;
int yyleng;
int yylineno = 1;
int yy_flex_debug = XY_STARTS_DEBUGGING;
#if XY_ARRAY
static char *yytext_ptr;
#else
char *yytext;
#define yytext_ptr yytext
#endif
XY_STATIC_FIELDS
#if XY_TAKES_MORE
static int YYLX_WANTS_MORE;
static int YYLX_MORE;
#endif
#endif

/* Scripts delete the line of yy_fatal_error, which they know by its start. */
YYLX_MAYBE_UNUSED
static void yynoreturn yy_fatal_error(const char *XY_MORE_OWN_FORMAL);
static void yyensure_buffer_stack(XY_OWN_FORMAL);
static void yy_load_buffer_state(XY_OWN_FORMAL);
static void yy_init_buffer(YY_BUFFER_STATE, FILE *XY_MORE_OWN_FORMAL);
#endif
#if XY_COUNTS_LINES

static int yylx_count_lines(const char *from, const char *to) {
  int count = 0;
  for (; from < to; from++) count += *from == '\n';
  return count;
}
#endif
#if XY_POSIX

/* As a call, this draws no warning where its value is not used. */
YYLX_MAYBE_UNUSED static int yylx_byte(char byte) { return YY_SC_TO_UI(byte); }
#endif
