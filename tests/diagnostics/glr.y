// unlike Bison: it has GLR
%glr-parser
%skeleton "glr.c"
%%
s: %?{ 1 } 'a';
