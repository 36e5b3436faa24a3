%{
#include "harness.h"
%}
%define parse.error verbose
%define parse.trace
%token A 97 "*/" B 98 "\"" C 99 "\\" D 100 "%s%n" E 101 "??/" F 102 "a\nb" G 103 "/*" H 104 "]]@{$1[["
%%
s: A B | B C | C D | D E | E F | F G | G H | H A;
%%
int main (void)
{
  PARSE ("aa"), PARSE ("bb"), PARSE ("cc"), PARSE ("dd"), PARSE ("ee"), PARSE ("ff"), PARSE ("gg"), PARSE ("hh");
  return 0;
}
