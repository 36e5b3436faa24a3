/* Nested comments, strings with expressions in them, and a mode that lasts to the end. */
%code {
#include <stdlib.h>
#include <string.h>
static void yyerror(const char *message) { printf("%s at column %d ", message, yylloc.first_column); }
}
%locations
%skip " +"
%skip r"/\*" in(initial, comment) push(comment)
%skip r"\*/" in(comment) pop
%skip r"[^*/]+|[*/]" in(comment)
%regex NAME "[a-z]+" { printf("name(%s) ", yytext); }
%regex OPEN "\"" push(string)
%regex CLOSE "\"" in(string) pop
%regex TEXT r#"[^"$]+"# in(string) { printf("text(%s) ", yytext); }
%regex '{' r"\$\{" in(string) push(initial)
%regex '{' r"\{" push(initial)
%regex '}' r"\}" pop
%skip "!" switch(rest)
%regex NAME "(?s).+" in(rest) { printf("rest(%s) ", yytext); }
%%
items: %empty | items NAME | items block | items OPEN parts CLOSE;
block: '{' items '}';
parts: %empty | parts TEXT | parts block;
%%
static void parse(const char *text) {
  yyscan_buffer(text, strlen(text));
  printf("= %d\n", yyparse());
}

int main(void) {
  static char deep[40002];
  int i;
  parse("a /* b /* c */ \" d */ e");
  parse("\"a /* ${ b { c } \"d${e}\" } f\" g");
  parse("a /* b /* c */");
  parse("a } b");
  parse("a ! \" /* b");
  for (i = 0; i < 10000; i++) memcpy(deep + 2 * i, "/*", 2), memcpy(deep + 20000 + 2 * i, "*/", 2);
  deep[40000] = 'z';
  parse(deep);
  return yylex_destroy();
}
