/* unlike flex: it gives no warning */
LETTER [a-zéü]
%%
{LETTER}+   ;
0{LETTER}   ;
1[^α-ω]     ;
2é+         ;
3\€{2}      ;
4"é"+(é)*éa?[\xC3\xA9] ;
