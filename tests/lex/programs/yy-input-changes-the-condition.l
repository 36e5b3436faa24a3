%option noyywrap
%s LATER
%{
static int calls;
#define YY_INPUT(buffer, result, most) { result = ++calls < 3; *(buffer) = 'a'; if (calls == 2) BEGIN LATER; }
%}
%%
<LATER>a+ printf("later %s\n", yytext);
a+        printf("first %s\n", yytext);
%%
int main(void) { return yylex() || yylex_destroy(); }
