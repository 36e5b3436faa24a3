%%
[a-z]+ REJECT;
if ;
