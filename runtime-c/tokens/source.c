/* Where the driver gets its tokens: from the queue if one was read ahead, or else from the scanner or the caller. */

#define YYLR_NOTE_READ() \
  do { \
    YYLR_FITS_ON_READ(); \
    YYLR_FALLBACK_ON_READ(); \
    YYLR_SPLIT_ON_READ(); \
    YYLR_REPAIR_ON_READ(); \
    YYLR_TREE_ON_READ(); \
    YYLR_REWIND_ON_READ(); \
  } while (0)

#if XY_PUSH
/* Takes the token that was pushed, or returns for another. */
#define YYLR_GET_TOKEN(where) \
  do { \
    YYLR_REPAIR_ON_NEED(); \
    ps->resume = (where); \
    if (!has_pushed) goto suspend; \
    has_pushed = 0; \
    YYDPRINTF((YYLR_STREAM, "Reading a token\n")); \
    yychar = yypushed_char; \
    if (yypushed_val) yylval = *yypushed_val; \
    YYLR_WITH_LOCATIONS(if (yypushed_loc) yylloc = *yypushed_loc); \
    YYLR_NOTE_READ(); \
    YYLR_REPAIR_ON_GET(); \
  } while (0)
#else
#define YYLR_GET_TOKEN(where) \
  do { \
    YYLR_REPAIR_ON_NEED(); \
    YYDPRINTF((YYLR_STREAM, "Reading a token\n")); \
    YYLR_PROBE_ON_SCAN(); \
    YYLR_SET_CHAR(YYLR_LEX()); \
    YYLR_NOTE_READ(); \
    YYLR_REPAIR_ON_GET(); \
  } while (0)
#endif

#if XY_CHECKS_ENCODING && !XY_CXX
#define YYLR_SCANNER_ON_ODD_CODE() \
  do { \
    if (yychar < 0 && YYSCAN_FAILURE) goto yyscanner_failed; \
    if (yychar != YYSCAN_NOT_UTF8) break; \
    yychar = YYLR_UNDEFINED_CODE; \
    XY_YYERROR(XY_ERROR_ARGUMENTS YYSCAN_BAD_BYTE); \
  } while (0)
#elif XY_SCANNER
#define YYLR_SCANNER_ON_ODD_CODE() \
  do { \
    if (yychar < 0 && YYSCAN_FAILURE) goto yyscanner_failed; \
  } while (0)
#endif
#if XY_SOURCES && !XY_PUSH
#define YYLR_SCANNER_ON_START() yyscan_locate_cursor(YYSCAN_OWN, &yylloc)
#endif
#if XY_QUEUE

#define YYLR_QUEUE_ON_READ() \
  do { \
    if (!YYLR_UNLIKELY(ps->queue.count)) break; \
    YYLR_DEQUEUE(); \
    goto classify; \
  } while (0)
#define YYLR_QUEUE_ON_RETURN() yylr_discard_queue(&ps->queue XY_MORE_ARGUMENTS)
#endif
#if XY_REWINDS

/* After YYACCEPT, the scanner goes back to the end of the last token that was shifted. */
#if !XY_REPAIR
#define YYLR_HELD_NOTE (ps->held_note)
#define YYLR_SHIFTED_NOTE (ps->shifted_note)
#define YYLR_REWIND_ON_SHIFT() (YYLR_SHIFTED_NOTE = YYLR_HELD_NOTE)
#endif
#define YYLR_REWIND_ON_START() \
  (yyscan_mark(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.end), YYLR_HELD_NOTE.end = YYLR_SHIFTED_NOTE.end)
#define YYLR_REWIND_ON_READ() \
  (yyscan_mark(YYSCAN_OWN, &YYLR_HELD_NOTE.end), yyscan_pin(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.end))
#define YYLR_REWIND_ON_ACCEPT() (ps->queue.count ? yyscan_rewind(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.end) : (void)0)
#define YYLR_REWIND_ON_RETURN() yyscan_pin(YYSCAN_OWN, YY_NULLPTR)
#endif
