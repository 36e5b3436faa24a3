/* Input may not end in a string or a comment that was switched to. It may in a line comment, and in a section. */
%locations
%code {
#define LEAVE BEGIN(INITIAL)
static void yyerror(const char *message) { printf("%s at column %d ", message, yylloc.first_column); }
}
%skip " " in(initial, numbers)
%skip r"<!--.*?-->|<script>(?s:.*?)</script>" ignore(case)
%regex WORD "[a-z]+"
%skip "'" { BEGIN(string); }
%skip r"[^'\\\n]+" in(string)
%skip r"\\" in(string) switch(escape)
%skip "." in(escape) switch(string)
%regex WORD "['\n]" in(string) { LEAVE; }
%skip r"\{" switch(comment)
%skip "[^}]" in(comment)
%skip r"\}" in(comment) switch(initial)
%skip "#" switch(line)
%skip "." in(line)
%skip "\n" in(line) switch(initial)
%skip "%" switch(numbers)
%regex WORD "[0-9]" in(numbers)
%skip "%" in(numbers) switch(initial)
%%
words: %empty | words WORD { printf("word "); };
%%
int main(void) {
  static const char *const texts[] = {"a 'b' {c}", "a 'b", "a 'b\\'c", "a 'b\\", "a  {b", "a #b", "a % 1", "%",
                                      "<!-- a ---> b <!-- c --> <script><</script</SCRIPT> d <script></script>"};
  size_t index;
  for (index = 0; index < sizeof texts / sizeof *texts; index++) {
    yyscan_buffer(texts[index], strlen(texts[index]));
    printf("= %d\n", yyparse());
  }
  return yylex_destroy();
}
