%language "rust"
%token <u8> A error
%type <i32> s
%%
s: A | 'b' { $1 } | 'c' { $0 } | 'd' A { $<i32>2 };
