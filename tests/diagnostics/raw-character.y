%define api.token.raw
%%
s: 'a';
