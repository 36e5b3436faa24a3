/* A sample for each hole of the scanner, in an impure parser. */

#define YYSCAN_STATES 2
#define YYSCAN_CLASSES 1
#define YYSCAN_PATTERNS 1
#define XY_SCAN_TABLES \
  extern const unsigned char yyscan_class[], yyscan_start[], yyscan_next[], yyscan_accept[], yyscan_accept_before[], \
      yyscan_code[], yyscan_sets[], yyscan_keyword_slots[], yyscan_keyword_length[], yyscan_keyword_letters[];
#define XY_SCAN_HASH yyn
#define XY_SCAN_LOCATION yylloc
#define XY_SCAN_VALUE yylval
#define XY_SCAN_MODE_NAMES extern const unsigned char yyscan_must_close[];
#define XY_SCAN_END_ACTION yyemit(3);
#define XY_SCAN_ARGUMENTS
#define XY_SCAN_USE_PARAMS
#define XY_SCAN_STATES YYRUN(0) YYLONG_RUN(0, YYLANES(YYIS(' ') | YYIN('a', 'z')))
#define XY_SCAN_DISPATCH
#define XY_SCAN_MATCHES \
  YYTAKE(); \
  YYPUSH_MODE(1); \
  YYPOP_MODE(); \
  { \
    YYDECLARE_LENGTH; \
    YYDECLARE_TEXT; \
    return (int)yyscan_keyword(yyfirst_, yyleng); \
  }
