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
#if XY_SOURCES
/* To open or include a file gives null, or else why it cannot be read. */
#if XY_PURE
const char *yyscan_open(yyscanner *yyscan, const char *yypath);
#if !XY_TREE
const char *yyscan_include(yyscanner *yyscan, const char *yypath);
#endif
void yyscan_name(yyscanner *yyscan, const char *yyname);
#else
const char *yyscan_open(const char *yypath);
#if !XY_TREE
const char *yyscan_include(const char *yypath);
#endif
void yyscan_name(const char *yyname);
#endif
#endif
#if XY_DIAGNOSTICS
#if XY_PURE
int yyscan_error_count(const yyscanner *yyscan);
#ifdef __GNUC__
__attribute((__format__(__printf__, 3, 4)))
#endif
void yyscan_error(yyscanner *yyscan, const YYLTYPE *yyplace, const char *yyformat, ...);
#else
int yyscan_error_count(void);
#ifdef __GNUC__
__attribute((__format__(__printf__, 2, 3)))
#endif
void yyscan_error(const YYLTYPE *yyplace, const char *yyformat, ...);
#endif
void yyerror(XY_ERROR_FORMALS const char *yymessage);
#endif
int yylex(XY_LEX_FORMALS);
