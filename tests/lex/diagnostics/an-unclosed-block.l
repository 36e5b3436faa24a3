%{
int a;
%%
a ;
