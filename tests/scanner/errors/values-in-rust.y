%language "rust"
%token <u8> A
%regex A "a" { $<u32>$ = 1; }
%%
s: A;
