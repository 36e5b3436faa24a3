/* What a repair keeps of each token beside its value. */

#if XY_SCANNER
#define YYLR_HAS_NOTES
#else
#ifdef YYTOKEN_TEXT
#define YYLR_HAS_NOTES
#endif
#endif

#ifdef YYLR_HAS_NOTES
typedef struct {
  /* Empty if the text is longer. */
  char yyword[YYLR_MAX_WORD + 1];
  size_t yylength;
#if XY_REWINDS
  yyscan_place yyend;
#endif
} yylr_note;

#define YYLR_WITH_NOTES(yystatement) do { yystatement; } while (0)
#else
#define YYLR_WITH_NOTES(yystatement) (void)0
#endif
