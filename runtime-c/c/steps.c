/* The steps of a parse. The driver takes them by the tables, and states that were written as code
   take the same ones with constants for arguments. */

#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYLR_EMPTY)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define YYBACKUP(yynew_code, yynew_value) \
  do { \
    if (yychar != YYLR_EMPTY) { \
      yyerror(XY_ERROR_ARGUMENTS YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (yynew_code); \
    yylval = (yynew_value); \
    goto yybackuplab; \
  } while (0)

#if XY_PULL
#if XY_SCANNER
#define YYLR_LEX() yyscan_token(XY_LEX_ARGUMENTS)
#elif XY_LEX_PARAMS
#define YYLR_LEX() yylex(XY_LEX_ARGUMENTS)
#else
#ifdef YYLEX_PARAM
#define YYLR_LEX() yylex(XY_LEX_OUTPUTS YYLEX_PARAM)
#else
#define YYLR_LEX() yylex(XY_LEX_ARGUMENTS)
#endif
#endif

#endif
#if XY_LOCATIONS
#define YYLR_POP(yycount) (yyssp -= (yycount), yyvsp -= (yycount), yylsp -= (yycount))
#define YYLR_PUSH(yyvalue, yylocation) (*++yyvsp = (yyvalue), *++yylsp = (yylocation))
#define YYLR_LOCATE(yycount) do { YYLLOC_DEFAULT(yyloc, (yylsp - (yycount)), (yycount)); yyrule_location = yyloc; } while (0)
#else
#define YYLR_POP(yycount) (yyssp -= (yycount), yyvsp -= (yycount))
#define YYLR_PUSH(yyvalue, yylocation) (*++yyvsp = (yyvalue))
#endif

/* Below yylimit, a shift has room. It lies at the bottom while an error is being recovered from, so
   one test also finds the shifts that recovery must count. */
#define YYLR_SET_LIMIT() (yylimit = yyps->yystates + (yyerrstatus ? 0 : yyps->yycapacity - 2))

/* Ends a shift, whose state is on the stack. */
#define YYLR_TAKE_TOKEN() (YYLR_PUSH(yylval, yylloc), yychar = YYLR_EMPTY)

/* A reduction is YYLR_LOCATE, YYLR_BEGIN, the action, YYLR_END, and a goto. */
#define YYLR_BEGIN(yycount, yynonterminal) \
  do { YYLR_FENCE(); yylen = (yycount), yylhs = (yynonterminal), yyval = yyvsp[1 - yylen]; } while (0)
#define YYLR_END() \
  do { \
    YYLR_SHOW("-> $$ =", YYNTOKENS + yylhs, &yyval, &yyloc); \
    YYLR_POP(yylen); \
    YYLR_PUSH(yyval, yyloc); \
  } while (0)
#define YYLR_GOTO(yynonterminal) do { yylhs = (yynonterminal); goto yygoto; } while (0)
#define YYLR_ENTER(yynext) do { *++yyssp = (yy_state_t)(yystate = (yynext)); goto yyenter; } while (0)
/* Only an empty rule makes the stack grow. */
#define YYLR_MIND_ROOM(yynonterminal) do { if (YYLR_RARE(yyssp + 1 >= yylimit)) YYLR_GOTO(yynonterminal); } while (0)
#if XY_CODE_STATES

/* States as code take the common path, and leave all else to the driver: errors, forks, traces,
   the queue, and growing the stack. The driver comes back to them at the next reduction. */
#define YYLR_MIND_TRACE(yynonterminal) do { if (YYLR_TRACING) YYLR_GOTO(yynonterminal); } while (0)

/* One of a few tests, which are quicker than the table of jumps that clang would make of them. */
#define YYLR_JUMP_IF(yycondition, yylabel) do { if (yycondition) goto yylabel; YYLR_KEEP_APART(); } while (0)

/* Ends any rule of yycount symbols. One end for them all would take clang quadratic time. */
#define YYLR_END_ANY(yycount) do { yylen = (yycount); YYLR_MERGE(yylhs); YYLR_END(); goto yygoto; } while (0)

/* Code tests the limit when it reads a token, and not when it shifts one. It acts only on the token
   that yyknown names, and never shifts an undefined one, so this stops it until the next test. */
#define YYLR_FORGET_TOKEN() (yyknown = YYERRCODE)
#define YYLR_NEEDS_CARE (YYLR_TRACING || YYLR_RARE(yyssp >= yylimit))

#if XY_PUSH
#define YYLR_READ() goto yyread_slowly
#else
#if XY_QUEUE
#define YYLR_READS_SLOWLY (YYLR_NEEDS_CARE || YYLR_RARE(yyps->yyqueue.yycount))
#else
#define YYLR_READS_SLOWLY YYLR_NEEDS_CARE
#endif
#if XY_LAC
#define YYLR_FRESH_TOKEN() (yychecked = YYLR_EMPTY, YYLR_LEX())
#else
#define YYLR_FRESH_TOKEN YYLR_LEX
#endif
#define YYLR_READ() do { if (YYLR_READS_SLOWLY) goto yyread_slowly; yychar = yyknown = YYLR_FRESH_TOKEN(); } while (0)
#endif
/* A row that fails on all but its own tokens has no need of this. */
#define YYLR_MIND_ODD_CODES() \
  do { if (YYLR_RARE((unsigned)yyknown > YYMAXUTOK) || YYLR_RARE(yyknown == YYLR_ERROR_CODE)) goto yydecide_slowly; } while (0)
#define YYLR_EXPECT_TOKEN() do { if (YYLR_RARE(yychar != yyknown)) goto yyneed_slowly; } while (0)
#define YYLR_NEED_TOKEN(yyreader) do { if (yychar == YYLR_EMPTY) goto yyreader; YYLR_EXPECT_TOKEN(); } while (0)

/* Takes any action but the default of the row at yybase. */
#define YYLR_PROBE(yybase) \
  do { \
    if (yychar != yyknown) goto yyneed_slowly; \
    yytoken = YYLR_TOKEN_OF(yyknown); \
    if (yylr_action_key[(size_t)(unsigned)yytoken + (yybase)] != (unsigned)yytoken) break; \
    yyaction = yylr_action_value[(size_t)(unsigned)yytoken + (yybase)]; \
    yystate = *yyssp; \
    goto yydecided; \
  } while (0)

/* Takes a goto that is not the nonterminal's default. */
#define YYLR_MIND_EXCEPTIONS(yybase) \
  do { \
    if (yylr_goto_key[(size_t)*yyssp + (yybase)] != *yyssp) break; \
    yystate = yylr_goto_value[(size_t)*yyssp + (yybase)]; \
    *++yyssp = (yy_state_t)yystate; \
    goto yyact; \
  } while (0)

/* Comes before a reduction that a token chose. */
#if XY_LAC
#define YYLR_CHECK_TOKEN(yycount, yynonterminal) do { if (yychecked != yyknown) goto yydecide_slowly; } while (0)
#endif
#if XY_REPAIR

/* Comes after a read in a state that makes reductions. */
#define YYLR_TEST_TOKEN() do { yytoken = YYLR_TOKEN_OF(yyknown); if (!YYLR_TOKEN_FITS(*yyssp)) goto yydecide_slowly; } while (0)
#endif
#endif
#if XY_PUSH

/* Takes the token that was pushed, or returns for another. */
#if XY_LOCATIONS
#define YYLR_RECEIVE_LOCATION() if (yypushed_loc) yylloc = *yypushed_loc
#else
#define YYLR_RECEIVE_LOCATION() (void)0
#endif
#define YYLR_RECEIVE(yywhere) \
  do { \
    yyps->yyresume = (yywhere); \
    if (!yyhas_pushed) goto yysuspend; \
    yyhas_pushed = 0; \
    YYDPRINTF((stderr, "Reading a token\n")); \
    yychar = yypushed_char; \
    if (yypushed_val) yylval = *yypushed_val; \
    YYLR_RECEIVE_LOCATION(); \
  } while (0)
#endif
