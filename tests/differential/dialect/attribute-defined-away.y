%{
#pragma GCC diagnostic error "-Wunused-function"
#include "harness.h"
#define __attribute__(ignored)
%}
%define parse.error verbose
%define parse.lac full
%%
s: 'a' 'b';
%%
int main (void) { return PARSE ("ab"), 0; }
