%token WORD
%%
command : WORD flag words ;
flag    : %empty | WORD ;
words   : %empty | words WORD ;
