/* unlike flex: it gives no warning */
DIGIT [0-9]
%%
1[[=a=]]          ;
2[a[.-.]z]        ;
3[[.hyphen.]]     ;
4[[:alpha:][0-9]] ;
5[^:space:]       ;
6[{DIGIT}_]       ;
7[[.][[=][].[][{}][{a}][\[.a.][[a-z][:a:] ;
