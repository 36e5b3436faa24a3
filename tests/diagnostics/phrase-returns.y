%token NAME
%destructor { release($$); } NAME
%%
pair: NAME ('!' { puts("return"); })? ('?' { return 3; })? { release($1); };
