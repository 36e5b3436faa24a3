/* Here a rule does the copying. */
%option noyywrap
%%
"&"   fputs("&amp;", yyout);
"<"   fputs("&lt;", yyout);
">"   fputs("&gt;", yyout);
"https://"[^"]*  fprintf(yyout, "<a>%s</a>", yytext);
.|\n  ECHO;
