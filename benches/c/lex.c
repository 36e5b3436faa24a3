/* What a lex file gets in place of its own C, to be run by scanner.c. */

static unsigned sum, offset;
static int conditions[256];
static unsigned char depth;

#define PUSH(condition) (conditions[depth++] = YY_START, BEGIN(condition))
#define POP() BEGIN(depth ? conditions[--depth] : INITIAL)
#define AT_END if (yy_act > YY_NUM_RULES)
#define ECHO sum++
#if HOOK
#define YY_USER_ACTION offset += yyleng;
#endif

/* The rules stand here. */

unsigned checksum(char *text, size_t length) {
  sum = offset = depth = 0;
#if REENTRANT
  yyscan_t scanner;
  yylex_init(&scanner);
  yy_scan_buffer(text, length + 2, scanner);
  yyset_lineno(1, scanner);
  while (yylex(scanner)) sum++;
  sum += yyget_lineno(scanner);
  yylex_destroy(scanner);
#else
  yy_scan_buffer(text, length + 2);
  while (yylex()) sum++;
  sum += yylineno;
  yylex_destroy();
#endif
  return sum + offset;
}
