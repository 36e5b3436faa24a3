/* liby's yyerror. It returns an int, as older grammars declare it; callers that expect void lose nothing. */
#include <stdio.h>

int yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
    return 0;
}
