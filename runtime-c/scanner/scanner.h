/* A scanner reads standard input until it is given a stream, or a text in memory that it does not copy.
   The span and the text are the last token's. The failure is null unless reading or allocating failed. */
#if XY_PURE
typedef struct yyscanner yyscanner;
yyscanner *yyscanner_new(void);
void yyscanner_delete(yyscanner *yyscan);
#else
extern FILE *yyin;
int yylex_destroy(void);
#endif
void yyscan_file(XY_SCAN_FORMAL FILE *yystream);
void yyscan_buffer(XY_SCAN_FORMAL const char *yybytes, size_t yylength);
void yyscan_span(XY_SCAN_CONST XY_SCAN_FORMAL size_t *yystart, size_t *yyend);
char *yyscan_text(XY_SCAN_SOLE_FORMAL);
const char *yyscan_failure(XY_SCAN_CONST XY_SCAN_SOLE_FORMAL);
#if XY_SOURCES
/* To open or include a file gives null, or else why it cannot be read. */
const char *yyscan_open(XY_SCAN_FORMAL const char *yypath);
#if !XY_TREE
const char *yyscan_include(XY_SCAN_FORMAL const char *yypath);
#endif
void yyscan_name(XY_SCAN_FORMAL const char *yyname);
#endif
#if XY_DIAGNOSTICS
int yyscan_error_count(XY_SCAN_CONST XY_SCAN_SOLE_FORMAL);
#ifdef __GNUC__
#if XY_PURE
__attribute((__format__(__printf__, 3, 4)))
#else
__attribute((__format__(__printf__, 2, 3)))
#endif
#endif
void yyscan_error(XY_SCAN_FORMAL const YYLTYPE *yyplace, const char *yyformat, ...);
void yyerror(XY_ERROR_FORMALS const char *yymessage);
#endif
int yylex(XY_LEX_FORMALS);
