/* One side can pop any number of `-` while the other waits for its arrow. */
%glr-parser
%token NAME USE ARROW
%%
closure : value | value USE '(' value ')' ;
value   : NAME | '-' value | '(' { } value ')' | '(' NAME ')' USE '(' value ')' ARROW ;
