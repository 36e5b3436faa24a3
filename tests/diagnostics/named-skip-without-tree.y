%define api.tree.completion
%skip NOTE "#.*"
%%
s: 'x';
