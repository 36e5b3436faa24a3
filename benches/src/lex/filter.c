int main(void) {
  if (!(yyout = fopen("output", "w"))) return 2;
  yylex();
  return fclose(yyout);
}
