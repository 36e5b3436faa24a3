%type <i> s 300
%%
s: 'a';
