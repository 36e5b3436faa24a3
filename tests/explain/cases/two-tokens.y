%token ID
%%
rules : rule | rules rule ;
rule  : ID ':' names ;
names : %empty | names ID ;
