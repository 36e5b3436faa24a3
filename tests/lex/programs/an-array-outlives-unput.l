%array
%option noyywrap
%top{
#define YYLMAX 12
}
%%
"#"[a-z]+   { unput('!'); unput('?'); printf("%s in %d ", yytext, (int) sizeof yytext); }
[a-z]+-     yymore();
[a-z]+      { strcat(yytext, "+"); printf("%s", yytext); }
%%
int main(void) {
  yy_scan_string("    #ab x-y-z\nmuchtoolongaword");
  return yylex();
}
