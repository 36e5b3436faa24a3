%option reentrant bison-bridge bison-locations noyywrap yylineno prefix="tally" extra-type="struct count *"
%{
struct count { int column, tokens; };
typedef int YYSTYPE;
typedef struct { int first, last; } YYLTYPE;
#define YY_USER_ACTION yylloc->first = yyextra->column + 1; yylloc->last = yyextra->column += yyleng;
static int sum(const char *text);
%}
%%
[0-9]+  { yyextra->tokens++; *yylval = atoi(yytext); return 1; }
"?"     { *yylval = sum("4\n\n500"); return 1; }
[ \n]
%%
static int sum(const char *text) {
  struct count count = { 0, 0 };
  yyscan_t scanner;
  YYLTYPE place;
  int value, total = 0;
  if (tallylex_init_extra(&count, &scanner)) return -1;
  tally_scan_string(text, scanner);
  tallyset_lineno(1, scanner);
  while (tallylex(&value, &place, scanner)) {
    total += *tallyget_lval(scanner);
    printf("%s/%d@%d:%d-%d ", tallyget_text(scanner), tallyget_leng(scanner), tallyget_lineno(scanner), place.first, place.last);
  }
  printf("total=%d tokens=%d\n", total, tallyget_extra(scanner)->tokens);
  tallylex_destroy(scanner);
  return total;
}
int main(void) { return sum("10 ?\n7") != 521; }
