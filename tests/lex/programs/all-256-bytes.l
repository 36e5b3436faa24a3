%option noyywrap nodefault
/* A comment, and
%% indented code. */
  static int counts[5];
%%
\0                    counts[0]++;
[\x80-\xff]{2}        counts[1] += (yytext[0] & 255) + 1 == (yytext[1] & 255);
[[:alnum:]]           counts[2]++;
.                     counts[3]++;
\n                    counts[4]++;
%%
int main(void) {
  char bytes[256];
  int at;
  for (at = 0; at < 256; at++) bytes[at] = (char) at;
  yyin = tmpfile();
  fwrite(bytes, 1, 256, yyin);
  rewind(yyin);
  yylex();
  yylex_destroy();
  yy_scan_bytes(bytes, 256);
  yylex();
  for (at = 0; at < 5; at++) printf("%d\n", counts[at]);
  return yylex_destroy();
}
