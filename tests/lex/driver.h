/* The prologue of every random scanner: what its actions are written in. driver.c is its epilogue. */

#include <setjmp.h>
#include <unistd.h>

#ifdef REENTRANT
#define OWN yyscanner
#define MORE_OWN , yyscanner
#define OWN_FORMAL yyscan_t yyscanner
#define GUTS struct yyguts_t *yyg = (struct yyguts_t *) yyscanner;
#else
#define OWN
#define MORE_OWN
#define OWN_FORMAL void
#define GUTS
#endif

#ifdef __cplusplus
#include <sstream>
#define READ_BYTE() yyinput ()
#define MEMBER Scanner::
struct Scanner : yyFlexLexer {
  int yylex (), yywrap ();
  void run ();
#else
#define READ_BYTE() input (OWN)
#define MEMBER
#endif
void enter (OWN_FORMAL), restart (OWN_FORMAL);
int leave (OWN_FORMAL);
#ifdef __cplusplus
};
#endif

#ifdef SMALL
#undef YY_BUF_SIZE
#define YY_BUF_SIZE SMALL
#endif

static int roll (int times), may (int times), below (int limit), give_piece (char *to, int most), is_stream (void);
static void note (const char *event, int number), fail (const char *message), check_end (void);
static void log_text (int rule, int condition, int line, int length, const char *text);
/* How many start conditions are on the stack. */
static int pushed;
/* Whether yywrap has found no more input. */
static int has_ended;

#define YY_FATAL_ERROR(message) fail (message)
#define LOG(rule) log_text (rule, YY_START, yylineno, yyleng, yytext)
#define ECHO LOG (0)
#ifdef PIECES
#define YY_INPUT(to, count, most) count = give_piece (to, most)
#endif
#ifdef USER_ACTION
#define YY_USER_ACTION note ("action", yy_act), note ("length", yyleng);
#endif

#define PUSH if (roll (2)) pushed++, yy_push_state (below (CONDITIONS) MORE_OWN), note ("top", yy_top_state (OWN))
#define POP if (pushed && roll (2)) pushed--, yy_pop_state (OWN)
#define LESS if (may (2)) { const int kept = below (yyleng + 1); note ("less", kept); yyless (kept); LOG (-1); }
#define UNPUT while (may (2)) { const int byte = "ab \n\0\377"[below (6)]; note ("unput", byte); unput (byte); }
#define INPUT for (has_ended = 0; !has_ended && may (2);) note ("input", READ_BYTE ()), check_end ()
#define INCLUDE if (may (4)) enter (OWN)
#define LEAVE if (may (6)) leave (OWN)
#define RESTART if (is_stream () && may (8)) restart (OWN)
#define FLUSH if (is_stream () && may (8)) note ("flush", 0), yy_flush_buffer (YY_CURRENT_BUFFER MORE_OWN)
#define SET_BOL if (may (2)) { const int flag = roll (2); note ("bol", flag); yy_set_bol (flag); }
#define END(rule) \
  note ("end", rule), note ("in", YY_START); \
  if (is_stream () && may (4)) restart (OWN); \
  else if (!leave (OWN)) yyterminate ()
