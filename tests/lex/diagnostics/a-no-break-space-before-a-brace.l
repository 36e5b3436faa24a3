%%
a { ECHO; }
