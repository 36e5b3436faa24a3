/* Nearly all of the text goes through the default rule. */
%option noyywrap
%%
"static"  fputs("STATIC", yyout);
[ \t]+$   ;
