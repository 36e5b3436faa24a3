%code { enum { UNQUALIFIED = LATE + 1 }; }
%code provides { enum { PROVIDES = sizeof (YYSTYPE) + WORD * 0 }; }
%{
enum { EARLY = TOP + 1 };
#include "harness.h"
%}
%code requires { enum { REQUIRES = EARLY + 1 }; }
%union { char room[REQUIRES]; }
%{
enum { LATE = PROVIDES + 1 };
%}
%code top { enum { TOP = 1 }; }
%token WORD
%%
s: %empty;
%%
int main (void) { return SHOW (UNQUALIFIED), 0; }
