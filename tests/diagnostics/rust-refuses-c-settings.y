%language "rust"
%union { i: i32 }
%destructor { } 'a'
%define api.prefix {a}
%define parse.error custom
%define parse.style code
%token A _("a")
%initial-action { $$; }
%%
s: A;
