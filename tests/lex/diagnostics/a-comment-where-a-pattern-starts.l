%%
a ;
/* A comment. */
b ;
