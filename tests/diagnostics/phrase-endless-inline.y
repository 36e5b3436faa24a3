%rule %inline more(X): X | more(X) X;
%%
s: more('a');
