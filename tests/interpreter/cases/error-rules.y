/* No message comes until three tokens are shifted. `error` in the input is a scanner's own report. */
%%
list: %empty | list item;
item: 'a' 'b' ';' | error ';';
%%
--- input
a a b ; a b ;
a ; ; a b ; b ;
a error b ;
a b
--- output
(list (list (list) (item error ';')) (item 'a' 'b' ';'))
(list (list (list (list (list) (item error ';')) (item error ';')) (item 'a' 'b' ';')) (item error ';'))
(list (list) (item error ';'))
--- errors
input:1:3: error: syntax error, unexpected 'a', expecting 'b'
input:2:3: error: syntax error, unexpected ';', expecting 'b'
input:2:13: error: syntax error, unexpected 'b', expecting end of file or 'a'
input:4:4: error: syntax error, unexpected end of file, expecting ';'
