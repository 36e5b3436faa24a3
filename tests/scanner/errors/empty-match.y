%skip r"[ \t]*"
%token NOTHING ""
%%
s: NOTHING;
