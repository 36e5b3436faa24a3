%option noyywrap
%x ASIDE
%{
static int depth;
static FILE *file_of(const char *text) {
  FILE *file = tmpfile();
  fputs(text, file);
  rewind(file);
  return file;
}
static const char *const texts[] = { "two @1four", "three", "" };
%}
%%
@[0-9]          { depth++; yypush_buffer_state(yy_create_buffer(file_of(texts[yytext[1] - '0']), YY_BUF_SIZE)); }
[a-z]+          printf("%s/%d ", yytext, depth);
" "             ;
"("             BEGIN(ASIDE);
<ASIDE>")"      BEGIN(INITIAL);
<ASIDE>.|\n     ;
<ASIDE><<EOF>>  { printf("unclosed "); BEGIN(INITIAL); return 7; }
<<EOF>>         {
                  fclose(yyin);
                  depth--;
                  printf("pop ");
                  yypop_buffer_state();
                  if (!YY_CURRENT_BUFFER) yyterminate();
                }
%%
int main(void) {
  yyin = file_of("one @0five @2six (open");
  printf("%d\n", yylex());
  fclose(yyin);
  yyrestart(file_of("end"));
  printf("%d\n", yylex());
  return yylex_destroy();
}
