%%
s: item[first] a.b { $item; $frist; @a; $nothing; };
item: 'i';
a.b: 'a';
