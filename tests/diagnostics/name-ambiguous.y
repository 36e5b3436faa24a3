%%
sum: sum '+' 'n' { $sum; } | 'n';
