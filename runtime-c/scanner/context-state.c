/* What a token may depend on beside its text and the parser. */

/* What has been skipped since the last token. */
enum { YYSCAN_NO_GAP, YYSCAN_GAP_IN_LINE, YYSCAN_LINE_BREAK };
#if XY_SCAN_INDENTS

/* An indentation in columns, if a tab goes on to a multiple of eight, and if it is one column. As in Python, two lines
   must compare alike both ways. */
typedef struct {
  unsigned wide, narrow;
} yyscan_width;

/* The levels that have been open are a tree, whose root is 0. So a stack of them is one number. */
typedef struct {
  yyscan_width width;
  unsigned outer, inner, next;
} yyscan_level;
#endif

/* All zeros is the start of the input. */
typedef struct {
  /* The last token's kind. */
  int last;
  int gap;
#if XY_SCAN_INDENTS
  /* How many brackets are open. */
  int depth;
  unsigned level;
  /* That of the line which the next token starts, until the levels agree with it. */
  yyscan_width width;
  int starts_line;
#endif
#if XY_SCAN_SYNTHETIC
  /* Where the last token ended. One with no text lies there. */
  size_t end;
#if XY_COUNTS_LINES
  int end_line, end_column;
#endif
#endif
} yyscan_layout;
