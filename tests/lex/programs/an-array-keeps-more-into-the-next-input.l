%array
%{
static int inputs;
#define YY_INPUT(buffer, result, most) { result = ++inputs == 1 || inputs == 3; *(buffer) = inputs == 1 ? 'a' : 'b'; }
%}
%%
a yymore();
b printf("%s\n", yytext);
%%
int yywrap(void) { return inputs > 3; }
int main(void) { return yylex() || yylex_destroy(); }
