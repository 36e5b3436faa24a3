%type <i> expresion
%nterm unused
%%
expression: 'a';
