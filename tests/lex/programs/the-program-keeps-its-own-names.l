%option noyywrap
%x INSIDE
%{
#define __attribute__(ignored)
#define __asm__(ignored)
#define YY_FATAL_ERROR(message) (printf(" in %s", yyfile), exit(0))
#define YY_INPUT(place, count, most) { count = YY_NULL; }
static int yy_start_stack[8], yy_more_len, YY_CAST, YY_NULLPTR, YYIN, YYG;
static const char *yyfile = "its file\n";
%}
%option noyyalloc noyyget_in
%%
"("          { yy_start_stack[yy_more_len++] = YY_START; BEGIN INSIDE; putchar('[' + YY_CAST + YY_NULLPTR + YYIN + YYG); }
<INSIDE>")"  { BEGIN yy_start_stack[--yy_more_len]; putchar(']'); }
<*>[a-z]+    printf("<%s>", yytext);
%%
static int is_full, yyget_in;

void *yyalloc(yy_size_t size) {
  return is_full ? NULL : malloc(size);
}

int main(void) {
  yy_scan_string("a(words that are longer than sixteen bytes: incomprehensibilities)c");
  yylex();
  is_full = 1;
  yy_create_buffer(stdin, 10);
  return yyget_in + 1;
}
