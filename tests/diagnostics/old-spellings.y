%pure_parser
%error-verbose
%token_table
%define lr.keep_unreachable_states
%%
s: 'a';
