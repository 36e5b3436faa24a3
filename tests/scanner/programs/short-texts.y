/* A short text is scanned from a padded copy. No token takes in the padding, though a pattern could match it. */
%code {
#include <stdio.h>
}
%define api.scanner bytes
%skip " +"
%regex ESCAPE r"\\(?s:.)"
%regex REMARK "#.*"
%regex WORD r"[a-z\x80-\xFF]+"
%regex SLASH r"\\"
%token IF "if"
%%
%%
int main(void) {
    static const char *const texts[] = {"a \\b \\", "if #x", "if ab", "a\377 \\\377", "if"};
    size_t index, start, end;
    int code;
    for (index = 0; index < sizeof texts / sizeof *texts; index++) {
        yyscan_buffer(texts[index], strlen(texts[index]));
        while ((code = yylex()) > 0) {
            yyscan_span(&start, &end);
            printf("%s %d-%d, ", code == ESCAPE ? "escape" : code == REMARK ? "remark" : code == WORD ? "word" : code == IF ? "if" : "slash",
                   (int)start, (int)end);
        }
        puts("end");
    }
    return yylex_destroy();
}
