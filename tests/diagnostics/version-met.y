%require "2.4.1"
%require "3.8.2"
%skeleton "yacc.c"
%language "C"
%%
s: 'a';
