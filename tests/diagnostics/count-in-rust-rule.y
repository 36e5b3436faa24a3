%language "rust"
%type <u8> typed
%%
code: typed | 'a'{3} | 'b' {2,5};
typed: 'c'{3} | 'd' {3};
