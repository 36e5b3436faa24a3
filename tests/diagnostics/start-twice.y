%start s s
%%
s: 'a';
