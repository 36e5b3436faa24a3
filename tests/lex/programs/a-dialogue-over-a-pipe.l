%option noyywrap always-interactive
%%
[a-z]+  { printf("word(%s) ", yytext); return 1; }
\n      { printf("line "); return 2; }
%%
static int ends[2];
static void say(const char *text) { if (write(ends[1], text, strlen(text)) < 0) exit(2); }
int main(void) {
  char raw[20];
  /* The pipe stays open, so one read too many would block. */
  alarm(20);
  if (pipe(ends) || !(yyin = fdopen(ends[0], "r"))) return 2;
  say("ping\n");
  yylex(); yylex();
  say("data\n1 2 3\n");
  yylex(); yylex();
  if (!fgets(raw, sizeof raw, yyin)) return 1;
  printf("raw(%.5s) ", raw);
  close(ends[1]);
  puts(yylex() ? "more" : "end");
  return yylex_destroy();
}
