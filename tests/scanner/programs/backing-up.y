/* At every token, the longest match reads to the end of a megabyte and finds nothing longer.
   Were that done afresh each time, this would run for an hour. */
%code {
#include <stdlib.h>
#include <string.h>
}
%token A 1 LONG 2 SLASH 3 STAR 4 COMMENT 5
%regex A "a"
%regex LONG "(aaa)+b"
%regex SLASH "/"
%regex STAR r"\*"
%regex COMMENT r"/\*([^*]|\*+[^*/])*\*+/"
%%
%%
#define SIZE 1200000

static void count(const char *text) {
  long counts[6] = {0, 0, 0, 0, 0, 0};
  int token, from_stream;
  FILE *file = tmpfile();
  fwrite(text, 1, SIZE, file);
  rewind(file);
  for (from_stream = 0; from_stream < 2; from_stream++) {
    if (from_stream) yyscan_file(file);
    else yyscan_buffer(text, SIZE);
    while ((token = yylex()) > 0) counts[token <= COMMENT ? token : 0]++;
  }
  for (token = 0; token <= COMMENT; token++) printf("%ld ", counts[token] / 2);
  puts("");
  fclose(file);
}

int main(void) {
  static char text[SIZE];
  int i;
  memset(text, 'a', SIZE), count(text);
  text[SIZE - 1] = 'b', count(text);
  for (i = 0; i < SIZE; i++) text[i] = "/*a"[i % 3];
  count(text);
  return yylex_destroy();
}
