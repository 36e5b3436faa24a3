/* Whichever options are present, an action has one `static` and one label, and runs when its text ends. */
%code {
#include <stdio.h>
static void yyerror(const char *message) { puts(message); }
static int is_quiet;
}
%skip " +"
%rule %inline sign: '+' { static int signs; printf("sign %d, ", ++signs); } | '-';
%%
items: item*;
item: '!'? { static int starts; printf("start %d, ", ++starts); is_quiet = 0; } ('q' { is_quiet = 1; })? body sign? sign {
    static int ends;
    if (++ends) goto print;
print:
    printf("end %d\n", ends);
};
body: 'x' { fputs(is_quiet ? "quiet, " : "loud, ", stdout); };
%%
int main(void) {
    static const char text[] = "x+ !qx++ !x-";
    int status;
    yyscan_buffer(text, sizeof text - 1);
    status = yyparse();
    return yylex_destroy() || status;
}
