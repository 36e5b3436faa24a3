/* libfl's yywrap: there is no other input. */
int yywrap(void)
{
    return 1;
}
