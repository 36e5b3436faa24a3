%token STATIC INT ID
%%
member      : field_kind INT ID ';'
            | method_kind INT ID '(' ')' ';' ;
field_kind  : STATIC ;
method_kind : STATIC ;
