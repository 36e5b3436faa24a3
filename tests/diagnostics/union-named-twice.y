%union one { int i; }
%union two { int j; }
%%
s: 'a';
