/* Tagged values, which may hold spaces and span lines:

       Company=BigCo address=1000 Washington Ave
       NYC NY 94123

   A separator ends a value only if the word after it, however long, is followed by '='. No LR(k)
   parser can know that in time. The grammar is from Farré and Fortes Gálvez. */

%define lr.lookahead unbounded
%expect 0

%{
#include <ctype.h>
#include <stdio.h>

int yylex(void);
void yyerror(const char *message);
%}

%token LETTER OTHER

%%

form  : field
      | form OTHER field
      ;

field : tag '=' { printf(": \""); } value { printf("\"\n"); }
      ;

tag   : LETTER       { putchar($1); }
      | tag LETTER   { putchar($2); }
      ;

value : %empty
      | value LETTER { putchar($2); }
      | value OTHER  { if ($2 == '\n') printf("\\n"); else putchar($2); }
      ;

%%

int yylex(void) {
  yylval = getchar();
  if (yylval == EOF) return 0;
  if (yylval == '=') return '=';
  return isalpha(yylval) ? LETTER : OTHER;
}

void yyerror(const char *message) {
  fprintf(stderr, "%s\n", message);
}

int main(void) {
  return yyparse();
}
