%rule pair(X, Y): X Y;
%rule twice(X, X): X X;
%rule pair: 'x';
%token named
%rule named: 'n';
%rule other: 'o';
%%
s: pair('a') | list('a', 'b') | lisst('a') | group('a' 'b');
other: 'p';
