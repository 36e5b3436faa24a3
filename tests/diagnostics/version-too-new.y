%require "3.10"
%require "new"
%%
s: 'a';
