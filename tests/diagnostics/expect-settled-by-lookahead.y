// unlike Bison: it has no extended lookahead
%define lr.lookahead 2
%expect 1
%%
s: a 'x' 'y' | 'x' 'z';
a: %empty;
