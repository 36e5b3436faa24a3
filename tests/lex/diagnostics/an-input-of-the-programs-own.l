%{
#define input() getchar()
%}
%%
a { while (input() != EOF) continue; }
