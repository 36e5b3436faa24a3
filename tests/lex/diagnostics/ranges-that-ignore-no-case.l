%option case-insensitive
%%
[A-t] ;
[[:^upper:]]x ;
