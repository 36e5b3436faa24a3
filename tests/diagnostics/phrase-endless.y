%rule grow(X): X | grow(X '+');
%%
s: grow('a');
