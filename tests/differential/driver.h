/* What a case needs before the parser's own definitions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct value { int id; char other[12]; };
struct place { int first_line, last_line; };

/* Traces go to stderr, so the log does too, and their order shows. */
#define LOG(arguments) fprintf arguments
#define END_LINE LOG ((stderr, "\n"))
/* Whatever the type of a value, it starts with its number. */
#define ID(value) (*(int *) (void *) &(value))

#ifdef OWN_TYPE
# define PLACE(at, index) ((at).first_line = 2 * (index), (at).last_line = 2 * (index) + 1)
# define SHOW(at) LOG ((stderr, " @%d-%d", (at).first_line, (at).last_line))
# define YYLOCATION_PRINT(file, at) fprintf (file, "[%d]", (at)->first_line)
#else
# define PLACE(at, index) \
  ((at).first_line = 1 + (index) / 3, (at).first_column = 1 + (index) % 3 * 4, \
   (at).last_line = 1 + ((index) + (index) % 2) / 3, (at).last_column = (at).first_column + (index) % 4)
# define SHOW(at) \
  LOG ((stderr, " @%d.%d-%d.%d", START_OF ((at).first_line), START_OF ((at).first_column), (at).last_line, (at).last_column))
#endif

#ifdef OWN_DEFAULT
/* Each use leaves a mark, so none can be skipped, not even for a rule with no action. */
# define YYLLOC_DEFAULT(current, rhs, count) \
  do { \
    (current) = YYRHSLOC (rhs, (count) ? 1 : 0); \
    (current).last_line = (YYRHSLOC (rhs, count).last_line * 3 + (count) + 1) % 9973; \
  } while (0)
#endif

/* Some grammars never stop on some inputs, under any yacc. */
#define END_ACTION do { END_LINE; if (roll (1) && events > 600) YYABORT; } while (0)
/* Dropping the lookahead makes its value the action's to release. */
#define CLEAR do { if (yychar > 0 && is_live (ID (yylval))) release (ID (yylval)); LOG ((stderr, " cleared\n")); yyclearin; } while (0)
#define BACK_UP(code) \
  do { if (roll (3)) { YYSTYPE again = yylval; ID (again) = 0; YYBACKUP (code, (MEND_BACKUP, again)); } } while (0)
#ifdef BY_BISON
/* Bison's parser pops the rule's symbol a second time if it ends before its next reduction. */
# define MEND_BACKUP YYPOPSTACK (yylen), yylen = 0
#else
# define MEND_BACKUP (void) 0
#endif

/* With LAC, Bison's parser may count an error of %nonassoc twice. */
#ifdef LAC
# define ERRORS(count) ((count) > 0)
#else
# define ERRORS(count) (count)
#endif

#ifdef BYACC
/* byacc defines its destructors before the epilogue. */
void release (int id);
# define GIVE_UP YYABORT
/* If an empty rule comes just before an error with no message, byacc takes its start from above the stack. */
static int is_stale;
# define EMPTY(may_fail) (is_stale |= (may_fail) || YYRECOVERING ())
# define START_OF(number) (is_stale ? 0 : (number))
#else
# define EMPTY(may_fail) (void) 0
# define START_OF(number) (number)
# define GIVE_UP YYNOMEM
#endif

#define YYMALLOC allocate
#define YYFREE deallocate
