%%
a { if (yyleng) { return 1; }
b ;
