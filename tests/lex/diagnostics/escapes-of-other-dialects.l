/* unlike flex: it gives no warning */
%%
1[\u0410-\u044f] ;
2"\U0001F600"    ;
3\x{41}          ;
4[\p{L}]         ;
5[\x4e00-\x9fa5] ;
6\501            ;
7\e\[            ;
8\d+[ \s]        ;
9\\u0410\\d"\d"\under\e\377[\x00abc] ;
