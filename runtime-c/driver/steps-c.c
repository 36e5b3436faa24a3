/* What actions see, and the steps that differ from C++'s. */

#if !XY_BYACC
#define yyclearin (yychar = YYLR_EMPTY)
#endif
#define YYPOPSTACK(count) YYLR_POP(count)
#if XY_MERGES
#define YYLR_CANNOT_BACK_UP (yychar != YYLR_EMPTY || YYLR_IS_MERGING)
#else
#define YYLR_CANNOT_BACK_UP (yychar != YYLR_EMPTY)
#endif
#define YYBACKUP(new_code, new_value) \
  do { \
    if (YYLR_CANNOT_BACK_UP) { \
      XY_YYERROR(XY_ERROR_ARGUMENTS YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (new_code); \
    yylval = (new_value); \
    goto backuplab; \
  } while (0)

/* Reports yymsgp, which lies in `buffer`, or else on the heap. Builds rewrite this call by that name. */
#define YYLR_TELL(buffer) \
  XY_YYERROR(XY_ERROR_ARGUMENTS yymsgp); \
  if (yymsgp != buffer) YYFREE(yymsgp)
#if XY_LOCATIONS
#define YYLR_LOCATIONS_ON_ENTRY() (yyval = yylval, rule_location = yyloc = yylloc)
#define YYLR_LOCATIONS_ON_YYERROR() (error_span[1] = rule_location)
#endif
#if XY_BYACC
#define YYLR_BYACC_ON_START() (yynerrs = 0, yylr_read_debug_level())
#endif

#if XY_PULL
#if XY_SCANNER
#define YYLR_LEX() YYSCAN_NEXT(XY_LEX_ARGUMENTS)
#elif XY_BYACC && !XY_LEX_PARAMS
#define YYLR_LEX() YYLEX
#elif XY_LEX_PARAMS
#define YYLR_LEX() yylex(XY_LEX_ARGUMENTS)
#else
#ifdef YYLEX_PARAM
#define YYLR_LEX() yylex(XY_LEX_OUTPUT_ARGUMENTS YYLEX_PARAM)
#else
#define YYLR_LEX() yylex(XY_LEX_ARGUMENTS)
#endif
#endif

#endif
/* No value has a life of its own, and no exception can end an action. */
#if XY_CLEANS_UP
#define YYLR_ABANDON_ACTION() yylr_destroy_held(ps, 0, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS)
#else
#define YYLR_ABANDON_ACTION() (void)0
#endif
#define YYLR_DROP_RULE() (void)0
#define YYLR_NOTE_RESULT(yykind) (void)0
