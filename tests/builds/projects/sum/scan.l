%option reentrant bison-bridge bison-locations yylineno noyywrap noinput nounput

%{
#include <stdlib.h>
#include "parse.h"
#define YY_USER_ACTION yylloc->first_line = yylloc->last_line = yylineno;
%}

%%

[0-9]+  { yylval->number = atoi(yytext); return NUMBER; }
" "     ;
.|\n    return yytext[0];
