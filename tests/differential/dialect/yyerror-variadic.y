// flags: -y
%{
#define OWN_YYERROR
#include <stdarg.h>
#include "harness.h"
static int yyerror (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  vprintf (format, arguments);
  va_end (arguments);
  return puts ("");
}
%}
%%
s: 'a' { yyerror ("saw %d", 1); };
%%
int main (void) { return PARSE ("ab"), 0; }
