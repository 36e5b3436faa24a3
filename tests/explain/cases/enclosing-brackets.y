/* The conflict lies inside the brackets, and what tells comes after them. */
%token NAME ARROW
%%
list       : value | list ',' value ;
value      : NAME | NAME '=' value | '(' list ')' | '(' parameters ')' ARROW value ;
parameters : parameter | parameters ',' parameter ;
parameter  : NAME | NAME '=' value ;
