%expect 0
%%
s: a 'x' | b 'x' | b 'y';
a: 'n';
b: 'n';
