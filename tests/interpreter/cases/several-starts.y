%start list item
%%
list: item | list item;
item: 'a';
%%
--- input
a a
item: a
item: a a
--- output
(list (list (item 'a')) (item 'a'))
(item 'a')
--- errors
input:3:9: error: syntax error, unexpected 'a', expecting end of file
