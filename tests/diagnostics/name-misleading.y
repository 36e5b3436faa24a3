%%
s: a a.b { $a.b; };
a: 'a';
a.b: 'b';
