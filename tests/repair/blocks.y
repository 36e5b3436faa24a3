/* A language of blocks, which prints each error with its line. */
%define parse.repair
%locations
%code {
static void yyerror(const char *message) { printf("%d: %s\n", yylloc.first_line, message); }
}
%token NAME "name"
%skip r"\s+"
%regex NAME "[a-z]+"
%left "==" "~="
%left '+'
%%
block: statements | statements "return" value;
statements: %empty | statements statement;
statement: NAME '=' value | call | "local" NAME | "function" NAME body
    | "if" value "then" block "end" | "while" value "do" block "end";
body: '(' ')' block "end";
call: NAME '(' separated_list(',', value) ')';
value: NAME | call | '[' value ']' | value '+' value | value "==" value | value "~=" value;
%%
int main(void) { return yyparse(); }
