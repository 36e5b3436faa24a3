%%
s: 'a' %dprec 1 %merge <pick>;
