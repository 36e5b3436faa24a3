%{
#include "harness.h"
#define _(text) (strcmp (text, "letter") ? strcmp (text, "end of file") ? text : "fin" : "lettre")
#define YY_(text) (strcmp (text, "memory exhausted") ? text : "plein")
#define YYMAXDEPTH 5
#define YYINITDEPTH 5
%}
%define parse.error detailed
%token LETTER 97 _("letter") DIGIT 49 "digit" END 0 _("end of file")
%%
s: LETTER | DIGIT s;
%%
int main (void)
{
  PARSE ("");
  PARSE ("aa");
  PARSE ("111111a");
  return 0;
}
