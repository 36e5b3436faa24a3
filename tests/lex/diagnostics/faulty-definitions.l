EMPTY
TWICE a
TWICE b
#include <stdio.h>
%token A
%%
a ;
