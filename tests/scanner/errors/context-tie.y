%skip " +"
%contextual KEY WORD NUMBER
%regex KEY "[a-z0-9]+"
%regex WORD "[a-z]+"
%regex NUMBER "[0-9]+"
%%
settings: %empty | settings KEY '=' value;
value: NUMBER | '[' items ']';
items: %empty | items WORD | items '(' KEY ')' | items '(' maybe WORD ')';
maybe: %empty;
