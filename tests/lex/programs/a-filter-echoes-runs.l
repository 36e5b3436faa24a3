%option noyywrap yylineno
%x QUIET LOUD
%{
/* Small reads cut the runs at every place, and each shows how much was written before it. */
static const char *text = "a stat static\n# no\nb # yes  \n<mute>sta[x y\n#z]tic!?\t\n\0end st";
static int left = 60, step;
static int read_some(char *to, int most) {
  int count = step < left ? step : left;
  if (count > most) count = most;
  memcpy(to, text + 60 - left, (size_t)count);
  left -= count;
  printf("|");
  return count;
}
#define YY_INPUT(to, result, most) (result) = read_some(to, most);
%}
%%
"static"       printf("STATIC");
^#.*           printf("(comment on %d)", yylineno);
[ \t]+$        ;
\0             printf("(nul)");
"!"            yymore();
"<"            BEGIN QUIET;
"["            BEGIN LOUD;
<QUIET>">"     BEGIN INITIAL;
<QUIET>.       ;
<LOUD>"]"      BEGIN INITIAL;
<LOUD>^#       printf("(hash)");
<LOUD>[a-z]+   ECHO;
<LOUD>.        { ECHO; }
<*>\n          ECHO;
%%
int main(void) {
  static const int steps[] = {1, 2, 3, 7, 100};
  size_t turn;
  for (turn = 0; turn < sizeof steps / sizeof *steps; turn++) {
    step = steps[turn];
    left = 60;
    yylex();
    printf("\n%d lines\n", yylineno);
    yylex_destroy();
  }
  return 0;
}
