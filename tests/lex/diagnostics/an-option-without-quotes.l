%option prefix=my
%%
a ;
