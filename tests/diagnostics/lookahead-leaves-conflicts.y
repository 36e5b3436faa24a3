// unlike Bison: it has no extended lookahead
%define lr.lookahead 2
%%
s: a 'x' 'x' 'y' | 'x' 'x' 'z' | '(' e ')';
a: %empty;
e: e '+' e | 'n';
