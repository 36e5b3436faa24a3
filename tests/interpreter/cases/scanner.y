/* With a scanner, the whole input is one text. */
%token NUMBER
%regex NUMBER r"[0-9]+"
%skip r"\s+"
%%
sum: term | sum '+' term;
term: NUMBER | error;
%%
--- input
12+
  ? + 3
--- output
(sum (sum (term error)) '+' (term NUMBER))
--- errors
input:2:3: error: syntax error, unexpected invalid token, expecting NUMBER
