%%
list : list | 'x' ;
