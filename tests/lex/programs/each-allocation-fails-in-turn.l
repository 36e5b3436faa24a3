/* unlike flex: it loses the blocks that it has got when a later one fails */
%option reentrant noyywrap noyyalloc noyyrealloc noyyfree stack
%top{
#define YY_BUF_SIZE 4
}
%{
#include <setjmp.h>
static jmp_buf failure;
static YY_BUFFER_STATE loose;
static int left, live, given;
static const char text[] = "((((((((((((((((((((((((((((((((a_very_long_word@ <@ >";
#define YY_FATAL_ERROR(message) longjmp(failure, 1)
#define YY_INPUT(to, count, most) { count = text[given] != 0; if (count) *(to) = text[given++]; }
%}
%%
"("      yy_push_state(INITIAL, yyscanner);
[a-z_]+  if (yyleng > 10) REJECT;
"@"      { int count = 40; while (count--) unput(' '); }
"<"      { loose = yy_create_buffer(yyin, 2, yyscanner); yypush_buffer_state(loose, yyscanner); loose = NULL; }
">"      { yypop_buffer_state(yyscanner); yypop_buffer_state(yyscanner); yy_scan_string("last", yyscanner); }
" "
%%
void *yyrealloc(void *block, yy_size_t size, yyscan_t yyscanner) {
  (void) yyscanner;
  if (!left--) return NULL;
  live += !block;
  return realloc(block, size);
}
void *yyalloc(yy_size_t size, yyscan_t yyscanner) { return yyrealloc(NULL, size, yyscanner); }
void yyfree(void *block, yyscan_t yyscanner) {
  (void) yyscanner;
  live -= block != NULL;
  free(block);
}
static int succeeds(void) {
  static yyscan_t scanner;
  if (yylex_init(&scanner)) return errno != ENOMEM;
  if (setjmp(failure)) {
    yy_delete_buffer(loose, scanner);
    loose = NULL;
    yypop_buffer_state(scanner);
    return yylex_destroy(scanner);
  }
  yylex(scanner);
  return !yylex_destroy(scanner);
}
int main(void) {
  int allowed = 0, is_done;
  do {
    left = allowed++;
    given = live = 0;
    is_done = succeeds();
    if (live) printf("%d blocks are lost when allocation %d fails\n", live, allowed);
  } while (!is_done);
  printf("%s, with no failure overlooked: %d\n", allowed > 12 ? "many allocations" : "few allocations", left == 0);
  return 0;
}
