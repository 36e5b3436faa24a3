// unlike Bison: it honours `%expect-rr` only with GLR
%expect-rr 1
%%
s: 'a';
