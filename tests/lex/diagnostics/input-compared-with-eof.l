/* unlike flex: it gives no warning */
%%
a { int c; while ((c = input()) != '\n' && c != EOF) continue; }
b { int c = 'b'; while (EOF != c) c = (char) yyinput(yyscanner); }
c { for (;;) switch (input()) { case EOF: return 0; } }
d { int c; while ((c = input()) != EOF && c != 0) continue; }
e { int c; while ((c = input()) && c != EOF) continue; }
f { for (;;) switch (input()) { case 0: case EOF: return 0; } }
g { if (stream.input() == EOF || own->input(1) == EOF) return 0; /* input() == EOF */ }
%%
static int next(void) { int c = input(); return c; }
static int from_file(void) { int c = getc(yyin); return c == EOF; }
static void skip(void) { while (input() != -1) continue; }
