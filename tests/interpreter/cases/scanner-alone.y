%token NUMBER
%regex NUMBER r"[0-9]+"
%skip r"\s+"
%%
%%
--- input
12 ? 3
--- output
NUMBER "12"
NUMBER "3"
--- errors
input:1:4: error: no pattern matches this text
