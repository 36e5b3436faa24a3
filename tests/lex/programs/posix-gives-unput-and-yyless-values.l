/* unlike flex: there, they have none */
/* flags: -X */
%option noyywrap yylineno
%%
a     { int given = unput('b'); printf("%c ", given); }
b\nc  { int kept = yyless(1); printf("%d %s %d ", kept, yytext, yylineno); }
c     { unput('d'); }
d\n   { yyless(1); ECHO; }
\n    ECHO;
%%
int main(void) {
  yy_scan_string("a\nc\n");
  yylex();
  return yylex_destroy();
}
