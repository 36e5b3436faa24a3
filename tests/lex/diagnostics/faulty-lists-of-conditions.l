%x A
%s
%x B,C
%%
<A B>a ;
<>a ;
<A ;
