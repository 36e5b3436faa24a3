/* Aho and Johnson's first grammar, and their figure for `a , b`. */
%%
list: list ',' element | element;
element: 'a' | 'b';
%%
--- input --trace
'a' ',' 'b'
--- output
Stack                                Input  Action
0                         'a' ',' 'b' $end  shift 1
0 'a' 1                       ',' 'b' $end  reduce element: 'a'
0 element 4                   ',' 'b' $end  reduce list: element
0 list 3                      ',' 'b' $end  shift 6
0 list 3 ',' 6                    'b' $end  shift 2
0 list 3 ',' 6 'b' 2                  $end  reduce element: 'b'
0 list 3 ',' 6 element 7              $end  reduce list: list ',' element
0 list 3                              $end  shift 5
0 list 3 $end 5                       $end  accept
(list (list (element 'a')) ',' (element 'b'))
