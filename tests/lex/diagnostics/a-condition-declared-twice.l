%x A
%s A
%%
<A>a ;
