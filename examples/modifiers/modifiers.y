/* Java's members as its specification first words them: fields and methods each have their own
   modifiers, and only what follows the name tells them apart. An LALR(1) grammar must merge the two
   lists, and check afterwards that no field is `native`. Here that is a syntax error, and each
   action knows what it is in. */

%define lr.lookahead unbounded
%define parse.error detailed
%expect 0

%{
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int yylex(void);
void yyerror(const char *message);
%}

%union { char *text; }
%token PUBLIC "public" STATIC "static" FINAL "final" VOLATILE "volatile" NATIVE "native"
%token INT "int" VOID "void"
%token <text> ID "name"
%destructor { free($$); } <text>

%%

members          : %empty
                 | members member
                 ;

member           : field_modifiers type ID ';'              { printf("field %s\n", $3); free($3); }
                 | method_modifiers result ID '(' ')' ';'   { printf("method %s\n", $3); free($3); }
                 | error ';'                                { yyerrok; }
                 ;

field_modifiers  : %empty
                 | field_modifiers field_modifier
                 ;

field_modifier   : "public"     { printf("public "); }
                 | "static"     { printf("shared "); }
                 | "final"      { printf("constant "); }
                 | "volatile"   { printf("volatile "); }
                 ;

method_modifiers : %empty
                 | method_modifiers method_modifier
                 ;

method_modifier  : "public"     { printf("public "); }
                 | "static"     { printf("class "); }
                 | "final"      { printf("sealed "); }
                 | "native"     { printf("native "); }
                 ;

result           : type | "void" ;
type             : "int" | name | type '[' ']' ;
name             : ID { free($1); } | name '.' ID { free($3); } ;

%%

int yylex(void) {
  static const struct { const char *text; int token; } keywords[] = {
    {"public", PUBLIC}, {"static", STATIC}, {"final", FINAL}, {"volatile", VOLATILE},
    {"native", NATIVE}, {"int", INT}, {"void", VOID}
  };
  char word[64];
  size_t i;
  int c;

  do c = getchar(); while (isspace(c));
  if (!isalpha(c)) return c == EOF ? 0 : c;
  for (i = 0; isalnum(c) && i + 1 < sizeof word; c = getchar()) word[i++] = (char) c;
  word[i] = '\0';
  ungetc(c, stdin);

  for (i = 0; i < sizeof keywords / sizeof *keywords; i++)
    if (strcmp(word, keywords[i].text) == 0) return keywords[i].token;
  yylval.text = malloc(strlen(word) + 1);
  if (!yylval.text) exit(2);
  strcpy(yylval.text, word);
  return ID;
}

void yyerror(const char *message) {
  printf("... %s\n", message);
}

int main(void) {
  return yyparse();
}
