// unlike Bison: its releases before 3.3 accept it
%name-prefix "a"
%define api.prefix {b}
%%
s: 'a';
