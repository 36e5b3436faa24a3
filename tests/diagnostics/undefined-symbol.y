%token NUMBER
%%
line: exp '\n' | statement | NUMBR;
expr: NUMBER;
