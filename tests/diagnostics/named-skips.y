%define api.tree
%skip NOTE "#.*"
%skip BOTH "a"
%regex BOTH "b"
%skip error "c"
%skip LISTED "d"
%contextual LISTED
%%
s: 'x' NOTE;
