%token ID
%%
stmt : { mark(); } ID '=' ID
     | { mark(); } ID ;
