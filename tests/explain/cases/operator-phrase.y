%token NUM
%%
e: NUM | e op e;
op: '+' | '*';
