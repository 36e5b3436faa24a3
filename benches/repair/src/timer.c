/* Times two parsers, turn about, on a file of sentences: each a length, its token codes, and 0.
   Prints the least CPU seconds that each took, and the errors that the second reported. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int first_parse(void), second_parse(void);
const int *next_token;
long error_count;

static double seconds_for(int (*parse)(void), const int *tokens, const int *end) {
    clock_t start = clock();
    error_count = 0;
    while (tokens < end) {
        next_token = tokens;
        parse();
        tokens += tokens[-1] + 2;
    }
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

int main(int count, char **arguments) {
    FILE *file = count == 3 ? fopen(arguments[1], "rb") : NULL;
    double least[2] = {1e9, 1e9};
    size_t length;
    int *tokens, round;
    if (!file || fseek(file, 0, SEEK_END)) return 1;
    length = (size_t)ftell(file) / sizeof *tokens;
    tokens = malloc((length + 1) * sizeof *tokens);
    rewind(file);
    if (!tokens || fread(tokens, sizeof *tokens, length, file) != length) return 1;
    for (round = 0; round < 2 * atoi(arguments[2]); round++) {
        double seconds = seconds_for(round % 2 ? second_parse : first_parse, tokens + 1, tokens + length);
        if (seconds < least[round % 2]) least[round % 2] = seconds;
    }
    printf("%f %f %ld\n", least[0], least[1], error_count);
    return 0;
}
