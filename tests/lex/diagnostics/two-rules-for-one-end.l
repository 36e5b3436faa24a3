%x A
%%
<A><<EOF>> return 1;
<A><<EOF>> return 2;
