// unlike Bison: it has no phrases
%rule spare(X): X;
%%
s: 'a'? 'b' 'c' | 'b' 'b';
