/* A scanner of single characters, and a yyerror, unless the grammar has its own. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *cursor;
#define NEXT (*cursor ? (unsigned char) *cursor++ : 0)
#define PARSE(text) (cursor = (text), printf ("status %d\n", yyparse ()))
#define SHOW(number) printf ("%s %d\n", #number, (int) (number))

#ifndef OWN_YYLEX
static int yylex (void) { return NEXT; }
#endif
#ifndef OWN_YYERROR
static void yyerror (const char *message) { puts (message); }
#endif
