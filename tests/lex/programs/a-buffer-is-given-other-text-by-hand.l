%option noyywrap
%%
[a-z]+ { printf("%s\n", yytext); return 1; }
%%
int main(void) {
  char *text = (char *) calloc(6, 1);
  yy_scan_string("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa bb");
  yylex();
  free(YY_CURRENT_BUFFER->yy_ch_buf);
  YY_CURRENT_BUFFER->yy_ch_buf = yy_c_buf_p = strcpy(text, "abcd");
  YY_CURRENT_BUFFER->yy_n_chars = yy_n_chars = 4;
  yy_hold_char = *text;
  yylex();
  return yylex_destroy();
}
