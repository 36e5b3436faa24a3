%expect 1
%%
s: s '+' s %expect 1 | 'n';
