/* WHAT: A C++ parser's header compiles inside a reentrant scanner, where yytext and its kin are macros.
   RUN: printf '%s\n' '%language "c++"' '%locations' '%define api.value.type variant' '%define parse.error custom' '%%' 's: ;' > p.y && "$YACC" -d -o p.cc p.y && "$LEX" -o l.cc "$F" && c++ -fsyntax-only l.cc
*/
%option reentrant noyywrap
%{
#include "p.hh"
%}
%%
. ;
