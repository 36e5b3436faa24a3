%expect 2
%%
s: s '+' s | 'n';
