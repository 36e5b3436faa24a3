/* All that the parser does to a value or a location, beside running the user's code on it. */

/* Gives `to`, which holds nothing, a value. Then `from` holds nothing. */
#define YYLR_MOVE(to, from) ((to) = (from))
/* Lets `to` show a value that stays with `from`, if the language can. */
#define YYLR_PEEK_VALUE(to, from) ((to) = (from))
/* Ends the life of a value that nothing else will take. */
#define YYLR_DROP(value) (void)0
/* Makes the value of a token that was never read. */
#define YYLR_MAKE_BLANK(yykind, value) \
  do { \
    static YYSTYPE zero; \
    (value) = zero; \
  } while (0)
#if !XY_TREE
/* Gives $$ its first value, before the action of a rule. */
#if XY_BYACC || XY_LIKE_GLR
static YYSTYPE yylr_zero;
#define YYLR_START_RESULT() (yyval = *(yylen ? &yyvsp[1 - yylen] : &yylr_zero))
#else
#define YYLR_START_RESULT() (yyval = yyvsp[1 - yylen])
#endif
/* Moves a symbol's value and location to the stacks. */
#define YYLR_PUSH(value, location) \
  do { \
    *++yyvsp = value; \
    YYLR_PUSH_LOCATION(location); \
  } while (0)
#endif
/* These fill the entries that have no value of their own. */
#define YYLR_PUT_BOTTOM() (*yyvsp = yylval)
#define YYLR_PUSH_ERROR() (*++yyvsp = yylval)
#define YYLR_SET_CHAR(code) (yychar = (code))
/* Marks the last use of a location. */
#define YYLR_SPENT(location) location
/* Marks a parameter whose changes the caller must see if an exception is thrown. */
#define YYLR_IN_OUT
#if XY_LOCATIONS
/* Gives `span` the location of the `count` symbols after `before`. */
#define YYLR_SPAN YYLLOC_DEFAULT
#endif
