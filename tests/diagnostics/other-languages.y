// unlike Bison: it has a C++ parser
%language "c++"
%skeleton "lalr1.cc"
%%
s: 'a';
