/* Every kind of context at once, with values and locations, from a whole text and from chunks of each size. */
%define api.pure full
%define api.push-pull both
%define lr.lookahead unbounded
%locations
%code {
#include <stdio.h>
#include <string.h>
static char said[512];
static void yyerror(YYLTYPE *at, yyscanner *scanner, const char *message) {
    (void)scanner;
    sprintf(said + strlen(said), "%s at %d:%d ", message, at->first_line, at->first_column);
}
#define SAY(what, at) \
    sprintf(said + strlen(said), "%s %d:%d-%d:%d, ", what, (at).first_line, (at).first_column, (at).last_line, (at).last_column)
}
%skip r"[ \t]+|#.*|\\\n"
%regex NAME "[a-z]+"
%regex NUMBER "[0-9]+" { $$ = *yytext - '0'; }
%regex UNIT "[a-z]+"
%regex REGEX r"/[^/\n]+/"
%regex NEWLINE r"\n[ \t]*"
%contextual REGEX UNIT "when"
%adjacent UNIT
%after UNIT NUMBER
%implied ';' '}'
%indent NEWLINE INDENT DEDENT '(' ')'
%left '/'
%%
file: lines;
lines: line | lines line;
line: value NEWLINE                                { SAY("value", @1); }
    | pattern "=>" NEWLINE                         { SAY("pattern", @1); }
    | '{' value ';' '}' NEWLINE                    { SAY("end", @3); }
    | "when" value ':' NEWLINE INDENT lines DEDENT { SAY("block", @$); }
    ;
pattern: '(' patterns ')';
patterns: word | patterns ',' word | patterns ',' REGEX;
word: NAME;
value: NAME | NUMBER | NUMBER UNIT { SAY($1 == 5 ? "five" : "other", @2); } | REGEX { SAY("regex", @1); }
     | value '/' value | '(' values ')';
values: value | values ',' value;
%%
int main(void) {
    static const char *const texts[] = {
        "a / b / when\nwhen /x/:\n  5px # c\n\n  when a:\n   (a,\nb / c / d)\n# e\n{ a }",
        "(a, b, /=>/) =>\n(a, /x/)\n",
        "5 px\n",
        "when a:\n\tb\n        c\n",
    };
    yyscanner *scanner = yyscanner_new();
    char whole[sizeof said];
    size_t index, size, at;
    for (index = 0; index < sizeof texts / sizeof *texts; index++) {
        const size_t length = strlen(texts[index]);
        *said = '\0';
        yyscan_buffer(scanner, texts[index], length);
        printf("%d: ", yyparse(scanner));
        puts(strcpy(whole, said));
        for (size = 1; size <= length; size++) {
            yypstate *parser = yypstate_new();
            int status = YYPUSH_MORE;
            *said = '\0';
            for (at = 0; status == YYPUSH_MORE; at += size < length - at ? size : length - at)
                status = yypush_text(parser, texts[index] + at, size < length - at ? size : length - at, scanner);
            if (strcmp(said, whole)) printf("in chunks of %d: %s\n", (int)size, said);
            yypstate_delete(parser);
        }
    }
    yyscanner_delete(scanner);
    return 0;
}
