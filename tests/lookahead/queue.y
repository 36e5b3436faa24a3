/* A parser whose every statement is decided by a token far ahead. It logs what it does, and checks
   that each token's value is used or destroyed exactly once. Each line of the input is a sentence.
   A token's value and column are its place in the line, from 1. PURE and PUSH say how it is called. */
%define lr.lookahead unbounded
%expect 0
%locations
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
}
%union { int place; }
%code {
#ifdef PURE
static int yylex(YYSTYPE *value, YYLTYPE *where);
static void yyerror(YYLTYPE *where, const char *message);
#else
static int yylex(void);
static void yyerror(const char *message);
#endif
static void release(const char *how, int place, const YYLTYPE *where);
static int tokens_read;
}
%token <place> 'w'
%destructor { release("drop", $$, &@$); } <place>
%printer { fprintf(yyo, "%d", $$); } <place>
%%
input     : %empty | input statement ;
statement : set words '=' ';'
          | label words ':' ';'
          | 'c' clear words '=' ';' | 'c' label words ':' ';'
          | 'q' quit words '=' ';'  | 'q' finish words ':' ';'
          | 'r' raise words '=' ';' | 'r' label words ':' ';'
          | 'e' set words '=' ';'   | 'e' label words ':' ';' | 'e' label words error '.' { printf("inner "); }
          | error ';' { printf("skip "); yyerrok; } ;
set       : %empty { printf("set/%d ", tokens_read); } ;
label     : %empty { printf("label/%d ", tokens_read); } ;
clear     : %empty { release("clear", yylval.place, &yylloc); yyclearin; } ;
quit      : %empty { YYABORT; } ;
finish    : %empty { goto yyacceptlab; } ;
raise     : %empty { YYERROR; } ;
words     : word | words word ;
word      : 'w' { release("w", $1, &@1); } ;
%%
static char line[4096], owned[4096];

static void release(const char *how, int place, const YYLTYPE *where) {
  printf("%s%d ", how, place);
  if (!owned[place] || where->first_column != place) printf("WRONG ");
  owned[place] = 0;
}

static int next_token(YYSTYPE *value, YYLTYPE *where) {
  int token = line[tokens_read++];
  if (tokens_read > (int) strlen(line)) printf("PAST-THE-END ");
  value->place = where->first_column = where->last_column = tokens_read;
  owned[tokens_read] = token == 'w';
  return token == '\n' ? 0 : token == '!' ? YYerror : token;
}

#ifdef PURE
static int yylex(YYSTYPE *value, YYLTYPE *where) { return next_token(value, where); }
static void yyerror(YYLTYPE *where, const char *message) { printf("[%d: %s] ", where->first_column, message); }
#else
static int yylex(void) { return next_token(&yylval, &yylloc); }
static void yyerror(const char *message) { printf("[%d: %s] ", yylloc.first_column, message); }
#endif

#ifdef PUSH
static int parse(void) {
  yypstate *parser = yypstate_new();
  int status;
  do {
#ifdef PURE
    YYSTYPE value;
    YYLTYPE where = {1, 1, 1, 1};
    int token = yylex(&value, &where);
    status = yypush_parse(parser, token, &value, &where);
#else
    yychar = yylex();
    status = yypush_parse(parser);
#endif
  } while (status == YYPUSH_MORE);
  yypstate_delete(parser);
  return status;
}
#else
#define parse yyparse
#endif

int main(void) {
#if YYDEBUG
  yydebug = 1;
#endif
  while (fgets(line, sizeof line, stdin)) {
    tokens_read = 0;
    printf("= %d", parse());
    printf(memchr(owned, 1, sizeof owned) ? " LEAK\n" : "\n");
    memset(owned, 0, sizeof owned);
  }
  return 0;
}
