%{
int puts (const char *);
int yylex (void);
static void yyerror (const char *message) { puts (message); }
%}
%define parse.error verbose
%token NULL EXIT_FAILURE RAND_MAX
%%
s: NULL EXIT_FAILURE RAND_MAX { puts (RAND_MAX == 260 ? "accepted" : "another number"); };
%%
int yylex (void) {
  static const int tokens[] = { NULL, EXIT_FAILURE, RAND_MAX, 0 };
  static int count;
  return tokens[count++];
}
int main (void) { return yyparse (); }
