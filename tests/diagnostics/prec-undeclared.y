%%
s: 'a' %prec HIGH;
