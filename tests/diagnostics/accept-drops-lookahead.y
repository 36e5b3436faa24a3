%define lr.lookahead 2
%token NAME
%%
rules: %empty | rules rule { YYACCEPT; };
rule: NAME ':' names;
names: %empty | names NAME;
