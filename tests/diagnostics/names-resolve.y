%%
s[top]: a[x] { $mid = $x; }[mid] a.b { $top = $mid + $[a.b] + @x.first_line; };
a: 'a';
a.b: 'b';
