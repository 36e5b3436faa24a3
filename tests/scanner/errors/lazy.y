%skip r"/\*.*?\*/"
%skip r"a{2}?"
%skip r#""(\\.|.)*?""#
%skip r"b+?"
%skip r"<.*?>[a-z]"
%%
s: 'x';
