%define api.value.type {int}
%union { int i; }
%%
s: 'a';
