%token <text> A
%destructor { } <test>
%%
s: 'a';
