/* A token goes by its name, its literal, or a literal's bare text. A blank line is the empty sentence. */
%token LE "<=" ELSE_IF "else if" NUMBER
%%
s: %empty | s LE | s ELSE_IF | s NUMBER | s '+' | s ' ' | s '\'';
%%
--- input
LE "<=" <=
ELSE_IF "else if"

'+' + ' ' '\'' '
--- output
(s (s (s (s) "<=") "<=") "<=")
(s (s (s) "else if") "else if")
(s)
(s (s (s (s (s (s) '+') '+') ' ') '\'') '\'')
