%regex A r"x+"
%regex B r"a{20000}"
%%
s: A B;
