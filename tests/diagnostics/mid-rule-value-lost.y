// flags: -Wmidrule-values
%%
s: 'a' { $$ = 1; } 'b' { } | 'c' { } 'd' { $$ = $2; };
