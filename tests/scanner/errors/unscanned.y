%token NUMBER RETURNED UNUSED
%token DESCRIBED _("a description")
%precedence NEGATION
%regex NAME r"[a-z]+" { if (yyleng == 1) return RETURNED; }
%%
s: NAME NUMBER RETURNED DESCRIBED NUMBER | '-' s %prec NEGATION | error;
