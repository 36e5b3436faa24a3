/* The macros that a prologue may define. */

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#if XY_SKIPS
/* Whether nothing can see a match that has no action. */
#if !defined YY_USER_ACTION && !defined YY_BREAK
#define YYLX_SKIPS
#endif
#endif
#if XY_ECHOES
/* Whether nothing can see how the text that is echoed was divided. */
#if !defined YY_USER_ACTION && !defined YY_BREAK && !defined ECHO && !defined fwrite
#define YYLX_ECHOES_RUNS
#endif
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if XY_CXX
#define YY_DECL int XY_CLASS::yylex()
#else
extern int yylex(XY_LEX_FORMALS);
#define YY_DECL int yylex(XY_LEX_FORMALS)
#endif
#endif

#if XY_CXX
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif
#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif
#ifndef YY_INPUT
#define YYLX_READS
#define YY_INPUT(to, result, most) \
  if (((result) = LexerInput(to, most)) < 0) YYLX_FAIL("input in flex scanner failed");
#endif
#else
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message XY_MORE_OWN)
#endif
#ifndef ECHO
#define ECHO \
  do { \
    if (fwrite(yytext, YYLX_CAST(size_t, yyleng), 1, yyout)) {} \
  } while (0)
#endif
#ifndef YY_INPUT
#define YYLX_READS
#define YY_INPUT(to, result, most) (result) = yylx_read(to, most XY_MORE_OWN);
#endif
#endif

/* The user's macro may be empty, a block, or several statements. */
#define YYLX_FAIL(message) \
  do { YY_FATAL_ERROR(message); } while (0)
