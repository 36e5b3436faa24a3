%define api.pure full
%define api.pure false
%%
s: 'a';
