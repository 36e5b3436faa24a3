// unlike Bison: it accepts the grammar, and writes a parser that does not compile
%define api.push-pull push
%start a b
%%
a: 'a';
b: 'b';
