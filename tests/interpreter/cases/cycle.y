/* The conflict goes to the earlier rule, which leads back to it. */
%start s
%%
a: b | 'x';
b: a;
s: a;
%%
--- input
x
--- output
--- errors
input:1:2: error: the parser reduces for ever here
