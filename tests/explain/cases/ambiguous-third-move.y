%%
s : a 'x' 'y' | b 'x' | 'x' ;
a : %empty ;
b : %empty ;
