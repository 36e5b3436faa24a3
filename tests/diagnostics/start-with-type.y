%start <i> s
%%
s: 'a';
