// unlike Bison: it writes a parser that does not compile
%name-prefix "a-b"
%define api.token.prefix {1}
%define api.symbol.prefix {*/}
%%
s: 'a';
