%token ID
%nonassoc '~'
%%
test    : test '~' pattern | test '~' test | pattern ;
pattern : ID ;
