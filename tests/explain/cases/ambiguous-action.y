%%
call: 'f' '(' ')' | 'f' '(' { begin(); } arguments ')';
arguments: %empty | arguments 'x';
