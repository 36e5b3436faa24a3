%token IF THEN ELSE ID
%%
stmt : IF ID THEN stmt
     | IF ID THEN stmt ELSE stmt
     | ID ;
