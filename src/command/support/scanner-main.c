/* libfl's main. It stands in a file of its own, so that a program can bring its own. */
int yylex(void);

int main(void)
{
    while (yylex() != 0)
        continue;
    return 0;
}
