%token LETTER OTHER
%%
form  : field | form OTHER field ;
field : tag '=' value ;
tag   : LETTER | tag LETTER ;
value : %empty | value LETTER | value OTHER ;
