/* All that the parser does to a value or a location, beside running the user's code on it. */

/* Gives yyto, which holds nothing, a value. Then yyfrom holds nothing. */
#define YYLR_MOVE(yyto, yyfrom) ((yyto) = (yyfrom))
/* Lets yyto show a value that stays with yyfrom, if the language can. */
#define YYLR_PEEK_VALUE(yyto, yyfrom) ((yyto) = (yyfrom))
/* Ends the life of a value that nothing else will take. */
#define YYLR_DROP(yyvalue) (void)0
/* Makes the value of a token that was never read. */
#define YYLR_MAKE_BLANK(yykind, yyvalue) do { static YYSTYPE yyzero; (yyvalue) = yyzero; } while (0)
/* Gives $$ its first value, before the action of a rule. */
#if XY_BYACC || XY_LIKE_GLR
static YYSTYPE yylr_zero;
#define YYLR_START_RESULT() (yyval = *(yylen ? &yyvsp[1 - yylen] : &yylr_zero))
#else
#define YYLR_START_RESULT() (yyval = yyvsp[1 - yylen])
#endif
/* Moves a symbol's value and location to the stacks. */
#define YYLR_PUSH(yyvalue, yylocation) do { *++yyvsp = yyvalue; YYLR_PUSH_LOCATION(yylocation); } while (0)
/* These fill the entries that have no value of their own. */
#define YYLR_PUT_BOTTOM() (*yyvsp = yylval)
#define YYLR_PUSH_ERROR() (*++yyvsp = yylval)
#define YYLR_SET_CHAR(yycode) (yychar = (yycode))
/* Marks the last use of a location. */
#define YYLR_SPENT(yylocation) yylocation
/* Marks a parameter whose changes the caller must see if an exception is thrown. */
#define YYLR_IN_OUT
#if XY_LOCATIONS
/* Gives yyspan the location of the yycount symbols after yybefore. */
#define YYLR_SPAN YYLLOC_DEFAULT
#endif
