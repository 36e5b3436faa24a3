/* The epilogue of a random spec's grammar. It scans each input from memory, from streams and from chunks, and
   prints the tokens once for each. An input follows its length in four bytes. */

static const char *input;

static void show(yyscanner *scanner, int token, const YYLTYPE *place) {
  size_t start, end;
  const char *text = yyscan_text(scanner);
  yyscan_span(scanner, &start, &end);
  if (memcmp(text, input + start, end - start) || text[end - start]) printf("wrong text ");
  printf("%d:%lu:%lu@%d.%d-%d.%d ", token, (unsigned long)start, (unsigned long)end, place->first_line,
         place->first_column, place->last_line, place->last_column);
}

static void yyerror(const YYLTYPE *place, yyscanner *scanner, const char *message) {
  (void)place, (void)scanner;
  printf("%s ", message);
}

static void from_stream(yyscanner *scanner, size_t length) {
  FILE *stream = tmpfile();
  fwrite(input, 1, length, stream);
  rewind(stream);
  yyscan_file(scanner, stream);
  printf("= %d\n", yyparse(scanner));
  fclose(stream);
}

static void from_chunks(yyscanner *scanner, size_t length, size_t size) {
  yypstate *parser = yypstate_new();
  size_t done = 0, chunk;
  int result;
  do {
    chunk = length - done < size ? length - done : size;
    result = yypush_text(parser, input + done, chunk, scanner);
    done += chunk;
  } while (result == YYPUSH_MORE);
  printf("= %d\n", result);
  yypstate_delete(parser);
}

int main(void) {
  yyscanner *scanner = yyscanner_new();
  unsigned char head[4];
  while (fread(head, 1, 4, stdin) == 4) {
    size_t length = head[0] | (size_t)head[1] << 8 | (size_t)head[2] << 16;
    /* No larger than the text, so that a sanitizer sees any read past its end. */
    char *text = (char *)malloc(length + !length);
    if (fread(text, 1, length, stdin) != length) return 1;
    input = text;
    yyscan_buffer(scanner, text, length);
    printf("= %d\n", yyparse(scanner));
    buffer_size = 1, from_stream(scanner, length), from_chunks(scanner, length, 1);
    buffer_size = 33 + length % 64, from_stream(scanner, length), from_chunks(scanner, length, 2 + length % 97);
    free(text);
  }
  yyscanner_delete(scanner);
  return 0;
}
