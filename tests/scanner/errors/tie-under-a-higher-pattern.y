// No message: the two agree only on a text that a third pattern wins.
%regex A "[ab]"
%regex B "[bc]"
%regex C "b" priority = 3
%%
s: A B C;
