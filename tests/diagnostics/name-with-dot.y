%%
s: .tail { $$ = $.tail; };
.tail: 'a';
