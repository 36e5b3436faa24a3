%%
s: %empty 'a' | 'b' t;
t: %empty %empty;
