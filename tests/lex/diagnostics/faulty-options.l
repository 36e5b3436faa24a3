%option noyywarp
%option prefix
%option stack="yes"
%option yyclass="Mine"
%%
a ;
