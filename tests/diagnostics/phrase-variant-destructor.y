%language "c++"
%define api.value.type variant
%token <char *> S
%destructor { free($$); } S
%%
s: S* { use($1); };
