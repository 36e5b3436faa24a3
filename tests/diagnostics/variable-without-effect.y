// unlike Bison: it has none of these
%define lr.lookahead.method xlr
%define parse.repair.lookahead 3
%cost 2 'a'
%%
s: 'a';
