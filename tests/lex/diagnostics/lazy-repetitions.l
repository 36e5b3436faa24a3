/* unlike flex: it gives no warning */
DIGITS [0-9]+
%%
"/*"(.|\n)*?"*/" ;
<*>1.+?x         ;
2[a-z]{1,3}?     ;
3[a-z]*?0?x      ;
4[0-9]*?x[^>]*?">" ;
5{DIGITS}?(a+)?b{2}?c+"?"[*?] ;
