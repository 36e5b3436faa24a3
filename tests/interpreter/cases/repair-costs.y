%define parse.repair
%cost 2 '+'
%cost 9 'k'
%%
e: t | e '+' t | e '-' t;
t: 'n' | 'k' 'n';
%%
--- input
n n - n + n + n
n + k k n
--- output
(e (e (e (e (t 'n')) '-' (t 'n')) '+' (t 'n')) '+' (t 'n'))
(e (e (e (t 'n')) '+' (t 'k' 'n')) '-' (t 'k' 'n'))
--- errors
input:1:3: error: syntax error, stray 'n' before '-'
input:2:7: error: syntax error, missing 'n' '-' before 'k'
