// flags: -Wempty-rule
%%
s: | s 'a';
