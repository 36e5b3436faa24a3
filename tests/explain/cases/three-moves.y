%%
s : a 'x' | b 'x' | 'y' 'x' ;
a : 'y' ;
b : 'y' ;
