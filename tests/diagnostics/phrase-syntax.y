%rule pair (X, Y): X Y;
%rule open: 'a'
%token B
%inline c: 'c';
%%
s: * 'a' | ('a' 'b';
t: 'a') 'b';
