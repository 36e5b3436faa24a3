%top{
#define YY_BUF_SIZE 3
}
%{
static const char *parts[] = { "maple -fir", "ash yew" }, *from;
static int part, offset, start, calls, breaks;
#define YY_INPUT(to, count, most) { count = *from != 0; if (count) *(to) = *from++; }
#define YY_DECL static const char *next_word(int *where)
#define yyterminate() return NULL
#define YY_USER_INIT { printf("init "); from = parts[0]; }
#define YY_USER_ACTION start = offset; offset += yyleng;
#define YY_BREAK breaks++; break;
%}
%%
  calls++;
%{
  *where = -1;
%}
[a-z]+  %{ *where = start;
           return yytext; %}
" "
%%
int yywrap(void) {
  printf("wrap ");
  if (++part > 1) return 1;
  from = parts[part];
  return 0;
}
int main(void) {
  const char *word;
  int at;
  while ((word = next_word(&at)) != NULL) printf("%s@%d ", word, at);
  printf("calls=%d bytes=%d breaks=%d\n", calls, offset, breaks);
  return yylex_destroy();
}
