// unlike Bison: it skips a `#line` in its input
%{
#include "harness.h"
#define HERE printf ("%s:%d\n", __FILE__, __LINE__)
%}
%initial-action { HERE; }
%%
s: t { HERE; };
#line 100 "template.in"
t: 'a' { HERE; };
%%
int main (void) { return PARSE ("a"), 0; }
