%no-default-prec
%left '+'
%%
s: s '+' s | 'n';
