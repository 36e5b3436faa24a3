// flags: -Wprecedence
%left '+'
%left '!'
%right '?'
%%
s: s '+' s | '!' s | '?';
