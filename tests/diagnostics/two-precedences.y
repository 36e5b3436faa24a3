%left '+'
%right '+'
%%
s: '+';
