/* A range can open with `[` and close with `)`, so skipping brackets proves nothing. */
%%
s : a '(' e ')' 'x' | b '(' e ')' 'y' ;
a : 'k' ;
b : 'k' ;
e : 'n' | '(' e ')' | '[' e ',' e ')' ;
