%define parse.eror verbose
%define colour
%define api.namespace {calc}
%%
s: 'a';
