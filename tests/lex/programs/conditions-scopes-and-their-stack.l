%option noyywrap stack
%s LOUD
%x NOTE
%{
#define TAG(condition) "0LN"[condition]
%}
%%
<*>"?"                  printf("<%c>", TAG(YY_START));
<INITIAL,LOUD,NOTE>"{"  { yy_push_state(NOTE); printf("(%c", TAG(yy_top_state())); }
<LOUD>{
  [a-z]                 printf("W");
  "-"                   BEGIN(INITIAL);
  <NOTE>{
    "="                 printf("both");
  }
}
"+"                     BEGIN LOUD;
[a-z]                   printf("w");
[0-9]                   printf("n");
<NOTE>{
  "}"                   { yy_pop_state(); printf(")"); }
  .                     printf(".");
}
"}"                     { puts(""); yy_pop_state(); }
%%
int main(void) {
  yy_scan_string("a1?=+a1?={a1?={b?}}a-a{c}a}");
  return yylex();
}
