%option noyywrap
DIGIT       [[:digit:]]
SIGNED      [-+]?{DIGIT}+
EITHER      yes|no
%%
{SIGNED}("."{DIGIT}{1,2})?     printf("number(%s)", yytext);
<INITIAL>={EITHER}             printf("answer(%s)", yytext);
"'"([a-z]{-}[aeiou])+          printf("consonants(%s)", yytext);
"`"([a-c]{+}[x-z]){3}          printf("three(%s)", yytext);
(?i:sel(?-i:ECT))              printf("cased(%s)", yytext);
"<"(?s:.)">"                   printf("any(%d)", yytext[1]);
(?x: w i /* a comment */ d
     " " e )                   printf("wide(%s)", yytext);
o(?#a comment)k                printf("ok");
"*"{2,}                        printf("stars(%d)", yyleng);
\x41\102\t\a\\                 printf("escapes");
[]^-]+                         printf("marks(%s)", yytext);
"~"[[:^alnum:]]                printf("other(%s)", yytext);
"a|b*"                         printf("quoted");
é+                             printf("bytes(%d)", yyleng);
%%
int main(void) {
  yy_scan_string("-12.345 =yes =no no 'xyza `axbd SeLECT select <\n> wid e ok * *** AB\t\a\\ ]^- ~! ~a a|b* é\251\n");
  return yylex() + yylex_destroy();
}
