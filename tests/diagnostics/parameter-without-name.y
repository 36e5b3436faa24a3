%parse-param { * }
%%
s: 'a';
