%code require { }
%code imports { }
%%
s: 'a';
