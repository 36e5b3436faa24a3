%{
#include "harness.h"
%}
%define parse.error verbose
%token A "the first of several tokens whose names are much longer than the room that a parser keeps for a message"
%token B "the second of several tokens whose names are much longer than the room that a parser keeps for a message"
%token C "the third of several tokens whose names are much longer than the room that a parser keeps for a message"
%%
s: A | B | C;
%%
int main (void) { return PARSE ("?"), 0; }
