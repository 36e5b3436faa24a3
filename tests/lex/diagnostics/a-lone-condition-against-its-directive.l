%sONLY
%%
a ;
