/* liby's main. It stands in a file of its own, so that a program can bring its own. */
#include <locale.h>

int yyparse(void);

int main(void)
{
    setlocale(LC_ALL, "");
    return yyparse();
}
