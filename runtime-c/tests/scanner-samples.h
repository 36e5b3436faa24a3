/* A sample for each hole of the scanner, in an impure parser. */

#define YYSCAN_STATES 2
#define YYSCAN_CLASSES 1
#define YYSCAN_RULES 1
#define YYSCAN_WIDTH 16
#define YYSCAN_PADDING 255
#define XY_SCAN_TABLES \
  extern const unsigned char yyscan_class[], yyscan_start[], yyscan_edge[], yyscan_lookup[], yyscan_accept[], yyscan_accept_before[], \
      yyscan_code[], yyscan_sets[], yyscan_keyword_slots[], yyscan_keyword_length[], yyscan_keyword_letters[];
#define YYSCAN_HASH(text, length) length
#define YYSCAN_MAY_BE_UNHASHED(length) 0
#define XY_NAMES_HAVE_LINES 0
#define XY_NAME_DISPATCH
#define XY_SCAN_LOCATION yylloc
#define XY_SCAN_VALUE yylval
#define XY_SCAN_MODE_NAMES extern const unsigned char yyscan_must_close[];
#define XY_SCAN_END_ACTION yyemit(3);
#define XY_SCAN_ARGUMENTS
#define XY_SCAN_USE_PARAMS
#define XY_SCAN_STATES YYSCAN_RUN(0) YYSCAN_LONG_RUN(0, YYSCAN_LANES(YYSCAN_IS(' ') | YYSCAN_IN('a', 'z')))
#define XY_SCAN_DISPATCH
#define XY_SCAN_MATCHES \
  YYSCAN_TAKE(); \
  YYSCAN_PUSH_MODE(1); \
  YYSCAN_POP_MODE(); \
  { \
    YYSCAN_DECLARE_TEXT; \
    yyscan_word = yyfirst_; \
    YYSCAN_LOOK_UP(0); \
    goto yydispatch_; \
  }
