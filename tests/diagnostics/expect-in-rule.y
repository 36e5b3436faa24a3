%expect 1
%%
s: s '+' s %expect 2 | 'n';
