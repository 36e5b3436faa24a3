#include <assert.h>

static void yyerror(YYLTYPE *place, yyscanner *scanner, const char *message) { (void)place, (void)scanner, (void)message; }

static void *allocate(size_t size) { return allocations_left-- ? malloc(size) : NULL; }

/* One parser takes each file in small chunks, again and again, with a later allocation failing each time until none does. */
int main(int count, char **paths) {
    yypstate *parser = yypstate_new();
    yyscanner *scanner = yyscanner_new();
    while (--count) {
        FILE *file = fopen(*++paths, "rb");
        long failing = 0;
        do {
            char chunk[3];
            int status;
            yytree *tree;
            rewind(file);
            allocations_left = failing++;
            do status = yypush_text(parser, chunk, fread(chunk, 1, sizeof chunk, file), scanner);
            while (status == YYPUSH_MORE);
            tree = yytree_take(scanner);
            assert(tree || status == 2);
            if (allocations_left >= 0) yytree_print(tree, yytree_root(tree), stdout);
            yytree_free(tree);
        } while (allocations_left < 0);
        assert(failing > 1);
        fclose(file);
    }
    yypstate_delete(parser);
    yyscanner_delete(scanner);
    return 0;
}
