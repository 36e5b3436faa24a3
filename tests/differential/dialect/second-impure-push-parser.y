%define api.push-pull both
%define parse.error verbose
%{
#include "harness.h"
%}
%%
s: 'a';
%%
int main (void) {
  yysymbol_kind_t kinds[2];
  yypstate *held = yypstate_new ();
  SHOW (yypstate_expected_tokens (held, kinds, 2));
  PARSE ("a");
  yypstate_delete (held);
  return PARSE ("a"), 0;
}
