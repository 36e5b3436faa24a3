%regex NAME r"[a-z]+" priority = 9
%%
s: NAME "if";
