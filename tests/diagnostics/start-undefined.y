%start progam
%%
program: 'a';
