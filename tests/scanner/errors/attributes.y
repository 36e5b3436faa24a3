%regex A "a" greedy
%regex B "b" ignore(space)
%regex C "c" priority = 1 priority = 2
%regex D "d" in(string) pop push(string)
%regex E "e" push(strong)
%regex error "f"
%%
s: A B C D E;
