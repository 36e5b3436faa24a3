// unlike Bison: it honours `%expect-rr` only with GLR
%expect 0
%expect-rr 1
%%
s: a 'x' | b 'x' | b 'y';
a: 'n';
b: 'n';
