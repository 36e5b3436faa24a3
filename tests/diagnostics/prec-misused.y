%left A B
%%
s: t %prec t | 'a' %prec A %prec B;
t: 'b';
