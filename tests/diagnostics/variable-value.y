%define api.pure ful
%define lr.type
%define lr.lookahead 0
%define api.value.type variant
%define api.location.type {}
%define parse.lac.memory-trace full
%%
s: 'a';
