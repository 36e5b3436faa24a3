/* Feeds a parser its inputs, and logs each call that it makes. Included twice: first for the
   declarations. With an argument, it runs each input again for every allocation that can fail. */
#ifdef DECLARATIONS
#undef DECLARATIONS

#ifdef PARAMETER
# define WITH_COUNT(text) text
# define COUNT_LAST , int *count
# define COUNT_FIRST int *count,
# define COUNT_ALONE int *count
# define PASS_LAST , &calls
# define PASS_ALONE &calls
#else
# define WITH_COUNT(text)
# define COUNT_LAST
# define COUNT_FIRST
# define COUNT_ALONE void
# define PASS_LAST
# define PASS_ALONE
#endif

#if defined PURE && defined LOCATIONS
# define LEX_PARAMETERS YYSTYPE *value, YYLTYPE *at COUNT_LAST
#elif defined PURE
# define LEX_PARAMETERS YYSTYPE *value COUNT_LAST
#else
# define LEX_PARAMETERS COUNT_ALONE
#endif

#if defined LOCATIONS && (defined FULL || (defined PURE && defined PARAMETER))
# define ERROR_PLACE YYLTYPE *at,
# define SHOW_ERROR_PLACE SHOW (*at)
#elif defined LOCATIONS && !defined PURE
# define ERROR_PLACE
# define SHOW_ERROR_PLACE SHOW (yylloc)
#else
# define ERROR_PLACE
# define SHOW_ERROR_PLACE (void) 0
#endif

int yylex (LEX_PARAMETERS);
void yyerror (ERROR_PLACE COUNT_FIRST const char *message);
void *allocate (size_t size);
void deallocate (void *block);
int make (void);
void release (int id);
int is_live (int id);
int roll (int odds);
static int events;

#else

enum { MOST_VALUES = 4000 };
static char live[MOST_VALUES];
static int made, input[256], length, position, calls, blocks, allocations, failing;
static unsigned long dice;

void *allocate (size_t size)
{
  if (++allocations == failing)
    return NULL;
  blocks++;
  return malloc (size);
}

void deallocate (void *block)
{
  blocks -= block != NULL;
  free (block);
}

/* Values are numbered from 1; 0 owns nothing. */
int make (void)
{
  live[++made] = 1;
  return made;
}

int is_live (int id)
{
  return 0 < id && id <= made && live[id];
}

void release (int id)
{
  LOG ((stderr, " #%d", id));
  if (is_live (id))
    live[id] = 0;
  else if (id)
    LOG ((stderr, " FAULT: not live"));
}

int roll (int odds)
{
  events++;
  dice = (dice * 1103515245UL + 12345UL) & 0x7FFFFFFFUL;
  return (dice >> 16) % (unsigned long) odds == 0;
}

int yylex (LEX_PARAMETERS)
{
  int index = position < length ? input[position] : -1;
#ifndef PURE
  YYSTYPE *value = &yylval;
# ifdef LOCATIONS
  YYLTYPE *at = &yylloc;
# endif
#endif
  WITH_COUNT (++*count;)
  position++;
#ifdef LOCATIONS
  PLACE (*at, position);
#endif
  ID (*value) = 0 <= index && index < KNOWN_CODES ? make () : 0;
  LOG ((stderr, "read %d #%d\n", index, ID (*value)));
  return index < 0 ? 0 : codes[index];
}

void yyerror (ERROR_PLACE COUNT_FIRST const char *message)
{
  WITH_COUNT (++*count;)
  LOG ((stderr, "yyerror: %s", message));
  SHOW_ERROR_PLACE;
#if !defined PURE && !defined SEVERAL_STARTS
  LOG ((stderr, " at %d, error %d", yychar, ERRORS (yynerrs)));
#endif
  LOG ((stderr, "\n"));
}

#ifdef CUSTOM
static int yyreport_syntax_error (const yypcontext_t *context COUNT_LAST)
{
  yysymbol_kind_t expected[4], token = yypcontext_token (context);
  int all = yypcontext_expected_tokens (context, NULL, 0);
  int listed = yypcontext_expected_tokens (context, expected, 4), index;
  WITH_COUNT (++*count;)
  if (all < 0 || listed < 0)
    return 2;
  LOG ((stderr, "report: %s, %d expected:", (int) token < 0 ? "nothing" : yysymbol_name (token), all));
  for (index = 0; index < listed; index++)
    LOG ((stderr, " %s", yysymbol_name (expected[index])));
# ifdef LOCATIONS
  SHOW (*yypcontext_location (context));
# endif
  LOG ((stderr, "\n"));
  return roll (20) ? 2 : 0;
}
#endif

#ifdef PUSH
static int push (yypstate *parser)
{
  int status;
# ifdef PURE
  YYSTYPE value;
  memset (&value, 0, sizeof value);
# endif
  do
    {
# if defined PURE && defined LOCATIONS
      YYLTYPE at;
      int token = yylex (&value, &at PASS_LAST);
      status = yypush_parse (parser, token, &value, &at PASS_LAST);
# elif defined PURE
      int token = yylex (&value PASS_LAST);
      status = yypush_parse (parser, token, &value PASS_LAST);
# else
      yychar = yylex (PASS_ALONE);
      status = yypush_parse (parser PASS_LAST);
# endif
    }
  while (status == YYPUSH_MORE);
  return status;
}

/* Bison's parser reads freed memory if it starts again after its stack has grown. */
# ifdef EXTENDED
#  define CAN_RESTART 1
# else
#  define CAN_RESTART (2 * length + events < YYINITDEPTH - 2)
# endif

static int parse (int start)
{
  yypstate *parser;
  int status;
  (void) start;
# ifdef BOTH
  if (length % 3 == 0)
    return yyparse (PASS_ALONE);
# endif
  parser = yypstate_new ();
  if (!parser)
    return 2;
# ifdef BOTH
  status = length % 3 == 1 ? yypull_parse (parser PASS_LAST) : push (parser);
# else
  status = push (parser);
# endif
  /* A parser that has finished can start again. */
  if (length % 4 == 1 && CAN_RESTART)
    {
      LOG ((stderr, "again after %d\n", status));
      position = 0;
      status = push (parser);
    }
  yypstate_delete (parser);
  return status;
}
#elif defined SEVERAL_STARTS
# define RELEASE_RESULT(result) if (result.yystatus == 0 && is_live (result.yyvalue)) release (result.yyvalue)
# ifdef RENAMED
#  define START(name) my_parse_##name
# else
#  define START(name) yyparse_##name
# endif
# define FINISH(result) RELEASE_RESULT (result); LOG ((stderr, " %d errors\n", ERRORS (result.yynerrs))); return result.yystatus
static int parse (int start)
{
  if (start == 0)
    {
      START (n0_t) result = START (n0) (PASS_ALONE);
      FINISH (result);
    }
  else
    {
      START (n1_t) result = START (n1) (PASS_ALONE);
      FINISH (result);
    }
}
#else
static int parse (int start)
{
  (void) start;
  return yyparse (PASS_ALONE);
}
#endif

static void run (int number, int start)
{
  int status, id;
  LOG ((stderr, "=== %d, failing allocation %d\n", number, failing));
  made = position = calls = blocks = allocations = events = 0;
  dice = (unsigned long) number;
#ifdef BYACC
  is_stale = 0;
#endif
  status = parse (start);
  LOG ((stderr, "status %d, %d calls\n", status, calls));
#if defined BYACC && !defined PURE
  LOG ((stderr, "holds %d, %d errors\n", yychar, yynerrs));
#endif
  for (id = 1; id <= made; id++)
    if (live[id])
      LOG ((stderr, "FAULT: #%d leaks\n", id));
  if (blocks)
    LOG ((stderr, "FAULT: %d blocks leak\n", blocks));
}

int main (int argc, char **argv)
{
  int number, start, index;
  (void) argv;
  setvbuf (stderr, NULL, _IOFBF, BUFSIZ);
#ifdef TRACE
  yydebug = 1;
#endif
  for (number = 1; scanf ("%d %d", &start, &length) == 2; number++)
    {
      for (index = 0; index < length; index++)
        if (scanf ("%d", &input[index]) != 1)
          return 1;
      failing = 0;
      do
        run (number, start);
      while (argc > 1 && ++failing <= allocations && failing < 12);
    }
  return 0;
}

#endif
