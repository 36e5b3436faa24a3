/* An action sees the text, sets the value, skips, returns another token, or reports an error. */
%code {
#include <stdlib.h>
#include <string.h>
#define IS(word) (strcmp(yytext, word) == 0)
static void yyerror(const char *message) { printf("%d.%d: %s\n", yylloc.first_line, yylloc.first_column, message); }
}
%locations
%define parse.error detailed
%union { long number; unsigned long length; }
%token <number> NUMBER "number"
%token <length> WORD "word"
%token TYPE LE "<="
%skip r"[ \t\n]+"
%skip r"#[^\n]*" { printf("comment `%s` on line %d\n", yytext, @$.first_line); }
%subpattern digit r"[0-9]"
%regex NUMBER r"(?&digit)+" {
  if (yyleng > 9) { yyerror("too many digits"); return YYerror; }
  $$ = atol(yytext);
}
%regex SELECT "select" ignore(case)
%regex WORD r"[a-z]+" priority = 1 {
  if (IS("um")) YYSKIP;
  if (IS("int")) return TYPE;
  if (IS("goto")) YYERROR;
  $$ = yyleng;
}
%regex NUMBER r"'\x00'" { $$ = -(long)strlen(yytext); }
%regex YYEOF "__END__"
%%
all: %empty | all item ';' | all error ';' { yyerrok; };
item
  : NUMBER "<=" NUMBER { printf("%ld <= %ld\n", $1, $3); }
  | WORD { printf("a word of %d, columns %d to %d\n", (int)$1, @1.first_column, @1.last_column); }
  | TYPE { puts("a type"); }
  | SELECT { printf("the keyword `%s`\n", yyscan_text()); }
  ;
%%
int main(void) {
  static const char text[] =
    "\357\273\277one; 12<=345; um int um; SeLeCt; selects; # note\n"
    "1234567890; goto; '\0' <= 1; \303\251 \377 \0; abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz;\n"
    "1 < 2; __END__ ?";
  yyscan_buffer(text, sizeof text - 1);
  printf("= %d\n", yyparse());
  return yylex_destroy();
}
