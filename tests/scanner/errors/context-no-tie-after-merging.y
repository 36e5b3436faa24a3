/* LALR(1) gives the state after 'c' both tokens, but no input can take both there. */
%contextual A B
%regex A "[0-9]+"
%regex B "[0-9]+"
%%
s: 'a' c A | 'b' c B;
c: 'c' | 'c' 'd';
