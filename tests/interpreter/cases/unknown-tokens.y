/* A line with an unknown word is not parsed, and the next one is. */
%token NUMBER
%%
sum: NUMBER | sum '+' NUMBER;
%%
--- input
NUMBR + sum '-'
NUMBER
--- output
(sum NUMBER)
--- errors
input:1:1: error: `NUMBR` is not a token of the grammar
input:1:9: error: `sum` is not a token of the grammar
input:1:13: error: `'-'` is not a token of the grammar
