%token "a"
%left _("b")
%%
s: "a";
