%x OTHER
%%
[a-z]+ ;
if ;
^else ;
<OTHER>if ;
[a]{-}[a] ;
[0-9]+/x ;
1x ;
