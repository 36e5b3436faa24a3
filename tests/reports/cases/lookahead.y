// xyacc -v
%define lr.lookahead unbounded
%%
s: a xs 'y' | b xs 'z';
a: 'a';
b: 'a';
xs: 'x' | xs 'x';
