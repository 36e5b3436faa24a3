%regex A "a" { return B; }
%contextual B
%%
s: A B;
