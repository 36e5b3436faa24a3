%regex A "a"
%contextual
%after A
%same-line <tag> error
%adjacent s
%indent A B
%%
s: A;
