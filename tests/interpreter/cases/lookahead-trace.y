%define lr.lookahead unbounded
%%
s: a xs 'y' | b xs 'z';
a: 'w';
b: 'w';
xs: 'x' | xs 'x';
%%
--- input --trace
w x x z
--- output
Stack                             Input  Action
0                  'w' 'x' 'x' 'z' $end  shift 1
0 'w' 1                'x' 'x' 'z' $end  look ahead at 'x' 'z'
0 'w' 1                'x' 'x' 'z' $end  reduce b: 'w'
0 b 4                  'x' 'x' 'z' $end  shift 6
0 b 4 'x' 6                'x' 'z' $end  reduce xs: 'x'
0 b 4 xs 8                 'x' 'z' $end  shift 10
0 b 4 xs 8 'x' 10              'z' $end  reduce xs: xs 'x'
0 b 4 xs 8                     'z' $end  shift 11
0 b 4 xs 8 'z' 11                  $end  reduce s: b xs 'z'
0 s 2                              $end  shift 5
0 s 2 $end 5                       $end  accept
(s (b 'w') (xs (xs 'x') 'x') 'z')
