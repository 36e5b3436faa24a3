%%
a return 1; /* for ever
b ;
