/* flags: -s -i -w */
%option noyywrap
%%
begin|[x-z]+|\n   ECHO;
%%
int main(void) {
  yy_scan_string("BeGinXyZ\n?");
  return yylex();
}
