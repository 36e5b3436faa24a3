%%
s: s s | a | b;
a: 'x';
b: 'x';
