%language "rust"
%contextual A
%after A B
%%
s: A B;
