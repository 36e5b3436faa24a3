%define api.scanner false
%skip " "
%%
s: 'a';
