/* A file with no rules gives a scanner alone. This one reads bytes, from one stream after another. */
%define api.scanner bytes
%define api.prefix {bin_}
%token HIGH 300 LINE 301
%regex HIGH r"[\x80-\xFF]+" { $$ = (unsigned char)yytext[0]; }
%regex LINE r"=.*" { $$ = (int)yyleng; }
%skip r"\n"
%%
%%
static FILE *stream(const char *text) {
  FILE *file = tmpfile();
  fputs(text, file);
  rewind(file);
  return file;
}

static void scan(int most) {
  int token;
  size_t start, end;
  for (; most && (token = bin_lex()) > 0; most--) {
    bin_scan_span(&start, &end);
    printf("%d(%d)@%d..%d ", token, token == BIN_UNDEF ? 0 : bin_lval, (int)start, (int)end);
  }
  puts(".");
}

int main(void) {
  FILE *first = stream("\357\273\277=a\377\nx"), *second = stream("=b\n=cc\n=ddd");
  bin_in = first, scan(-1), scan(-1);
  rewind(first), scan(-1);
  bin_in = second, scan(1);
  rewind(first), bin_scan_file(first), scan(-1);
  bin_scan_buffer("=memory and more", 7), scan(-1), scan(-1);
  bin_scan_buffer(0, 0), scan(-1);
  rewind(second), getc(second), getc(second), bin_in = second, scan(-1);
  fclose(first), fclose(second);
  return bin_lex_destroy();
}
