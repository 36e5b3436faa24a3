%{
#include "harness.h"
#define YYERROR_VERBOSE 1
%}
%%
s: 'a' 'b';
%%
int main (void) { return PARSE ("aa"), 0; }
