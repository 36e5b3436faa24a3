// flags: -Wdangling-alias
%token A "a"
%%
s: "a" "b";
