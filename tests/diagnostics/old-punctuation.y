// unlike Bison: it refuses all but the first
%define api.prefix "x"
%define "parse.lac" "full"
%define lr.default-reduction all
%defines="x.h"
%%
s: 'a';
