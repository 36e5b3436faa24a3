%%
s: 'a' | 'b' endless;
endless: 'c' { } endless;
unreached: 'd';
