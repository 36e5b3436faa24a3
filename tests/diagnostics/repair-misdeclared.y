%define parse.repair
%cost 0 'a'
%no-insert error s
%recover 'a'
%%
s: 'a';
