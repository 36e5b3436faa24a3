// xyacc -v
%token IF ELSE ID
%%
statement: IF statement | IF statement ELSE statement | call | name | endless;
call: ID;
name: ID;
endless: endless ID;
