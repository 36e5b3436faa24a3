/* unlike flex: it gives no warning */
%option yylineno
%x UNUSED STRING
%%
\"         BEGIN(STRING);
<STRING>\" BEGIN(INITIAL);
\n         ;
