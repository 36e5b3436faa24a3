/* The bad token does not get to decide the conflict before it. */
%define parse.repair
%define lr.lookahead 2
%%
s: a 'x' 'y' 'p' 'p' 'p' | b 'x' 'z' 'q' 'q' 'q';
a: 'w';
b: 'w';
%%
--- input
w x p p p
w x q q q
--- output
(s (a 'w') 'x' 'y' 'p' 'p' 'p')
(s (b 'w') 'x' 'z' 'q' 'q' 'q')
--- errors
input:1:5: error: syntax error, missing 'y' before 'p'
input:2:5: error: syntax error, missing 'z' before 'q'
