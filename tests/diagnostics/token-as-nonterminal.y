%token A
%nterm A 'c'
%nterm b
%left b
%%
s: A b;
b: 'b';
