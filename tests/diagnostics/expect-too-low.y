%expect 0
%%
s: s '+' s | 'n';
