%option nowarn
%%
a ;
a ;
