%destructor { $1; } 'b'
%%
s: 'a' { $ = 1; };
