// unlike Bison: one `%empty` turns its warning on
%%
s: %empty | 'a' t;
t: ;
