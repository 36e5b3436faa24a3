/* Files that include each other, with the file and the bytes of each location, and errors shown on their lines. */
%define api.pure
%define api.prefix {inc}
%define parse.diagnostics
%code top {
#define YYERROR_STREAM stdout
#define YYSCAN_BUFFER_SIZE 4
#define YYMAXINCLUDES 3
}
%code {
#define SHOW(at) printf("%s:%d:%d [%d] - %s:%d:%d [%d]\n", (at).first_file, (at).first_line, (at).first_column, \
    (int)(at).first_byte, (at).last_file, (at).last_line, (at).last_column, (int)(at).last_byte)
}
%skip r"\s+|#.*"
%regex WORD r"\p{L}+"
%skip "@[a-z]+" {
    const char *failure = yyscan_include(yyscan, yytext + 1);
    if (failure) yyscan_error(yyscan, &@$, "%s: %s", yytext + 1, *failure == 'f' ? failure : "unreadable");
}
%%
text: lines { SHOW(@$); };
lines: %empty | lines WORD WORD ';' { SHOW(@2); } | lines error ';' { yyerrok; };
%%
static void save(const char *name, const char *text) {
    FILE *file = fopen(name, "wb");
    fputs(text, file);
    fclose(file);
}

int main(void) {
    char wide[400];
    incscanner *scanner = incscanner_new();
    FILE *stream;
    save("main", "a b;\n@one c;\n\t\303\251 x y; # after\n@missing @empty @loop z");
    save("one", "\357\273\277; @two\r\nd");
    save("two", "e \351\033 f;\n");
    save("empty", "");
    save("loop", "@loop @loop");
    printf("%d\n", incscan_open(scanner, "missing") && incscan_open(scanner, ".") && !incscan_open(scanner, "main"));
    incparse(scanner);
    printf("%d errors\n", incscan_error_count(scanner));

    puts("a stream:");
    stream = fopen("main", "rb");
    incscan_file(scanner, stream);
    incscan_name(scanner, "named");
    incparse(scanner);
    fclose(stream);

    puts("a long line:");
    memset(wide, ' ', sizeof wide);
    memcpy(wide + 150, "a b long;", 9);
    incscan_buffer(scanner, wide, sizeof wide);
    incparse(scanner);

    puts("freed inside a file:");
    save("one", "a b c d");
    incscan_buffer(scanner, "@one ;", 6);
    {
        INCSTYPE value;
        INCLTYPE place;
        inclex(&value, &place, scanner);
        SHOW(place);
    }
    incscanner_delete(scanner);
    return 0;
}
