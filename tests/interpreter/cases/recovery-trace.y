%%
item: 'a' 'b' | error ';';
%%
--- input --trace
a a ;
--- output
Stack                       Input  Action
0                'a' 'a' ';' $end  shift 2
0 'a' 2              'a' ';' $end  syntax error
0 'a' 2              'a' ';' $end  pop
0                    'a' ';' $end  shift error 1
0 error 1            'a' ';' $end  syntax error
0 error 1            'a' ';' $end  discard 'a'
0 error 1                ';' $end  pop
0                        ';' $end  shift error 1
0 error 1                ';' $end  shift 4
0 error 1 ';' 4              $end  reduce item: error ';'
0 item 3                     $end  shift 6
0 item 3 $end 6              $end  accept
(item error ';')
--- errors
input:1:3: error: syntax error, unexpected 'a', expecting 'b'
