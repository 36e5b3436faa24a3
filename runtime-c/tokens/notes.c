/* What is kept of each token beside its value: its text for a repair, and its end for the next parse. */

#if XY_SCANNER
#if !XY_TREE
#define YYLR_HAS_NOTES
#endif
#else
#ifdef YYTOKEN_TEXT
#define YYLR_HAS_NOTES
#endif
#endif

#ifdef YYLR_HAS_NOTES
typedef struct {
#if XY_REPAIR
  /* The length is 0 if the text is longer. The built-in scanner goes on with what follows the token. */
  char word[YYLR_MAX_WORD + 1];
  size_t length;
#endif
#if XY_RESCANS
  yyscan_extent bytes;
#endif
#if XY_REWINDS
  yyscan_place end;
#endif
} yylr_note;

#define YYLR_WITH_NOTES(statement) \
  do { statement; } while (0)
#else
#define YYLR_WITH_NOTES(statement) (void)0
#endif
