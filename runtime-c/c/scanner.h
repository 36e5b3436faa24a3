#include <stdio.h>

/* A scanner reads standard input until it is given a stream, or a text in memory that it does not copy.
   The span and the text are the last token's. The failure is null unless reading or allocating failed. */
#if XY_PURE
typedef struct yyscanner yyscanner;
yyscanner *yyscanner_new(void);
void yyscanner_delete(yyscanner *yyscan);
void yyscan_file(yyscanner *yyscan, FILE *yystream);
void yyscan_buffer(yyscanner *yyscan, const char *yybytes, size_t yylength);
void yyscan_span(const yyscanner *yyscan, size_t *yystart, size_t *yyend);
char *yyscan_text(yyscanner *yyscan);
const char *yyscan_failure(const yyscanner *yyscan);
#else
extern FILE *yyin;
void yyscan_file(FILE *yystream);
void yyscan_buffer(const char *yybytes, size_t yylength);
void yyscan_span(size_t *yystart, size_t *yyend);
char *yyscan_text(void);
const char *yyscan_failure(void);
int yylex_destroy(void);
#endif
int yylex(XY_LEX_FORMALS);
