%%
a/b/c ;
(a/b) ;
a/b$ ;
/a ;
<<EOF>>a ;
