/* What actions see, and the steps that differ from C's. */

#define yyclearin (yyla.clear())
#if YYDEBUG
#define YYCDEBUG \
  if (debug_level()) (*yycdebug_)
#else
#define YYCDEBUG \
  if (YYLR_FALSE) std::cerr
#endif

namespace {
/* `yystack_[0]` is the top symbol. */
struct yylr_stack_view {
#if XY_LOCATIONS
  struct symbol {
    YYSTYPE &value;
    YYLTYPE &location;
  };
#else
  struct symbol {
    YYSTYPE &value;
  };
#endif
  YYPTRDIFF_T size() const { return yyps->yyvsp - yyps->yyvalues + 1; }
  symbol operator[](YYPTRDIFF_T yydown) const {
    symbol yysymbol = {yyps->yyvsp[-yydown] YYLR_AT(yyps->yylocations[size() - 1 - yydown])};
    return yysymbol;
  }

  yylr_parser *yyps;
};
}

/* Frees a message before it is reported, as that may throw. */
YYLR_MAYBE_UNUSED static std::string yylr_take_message(char *yymessage, const char *yybuffer) {
  std::string yycopy(yymessage);
  if (yymessage != yybuffer) YYFREE(yymessage);
  return yycopy;
}

/* What yylr_read gives for a syntax_error that it has reported, or a scanner that has failed. */
#define YYLR_NOTHING_READ (-1)
#define YYLR_CXX_ON_ODD_CODE() \
  do { \
    if (yyvalid_char != YYLR_NOTHING_READ) break; \
    YYLR_REPAIR_ON_ERROR(); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
    goto yyerrlab1; \
  } while (0)
#define YYLR_TELL(yybuffer) XY_YYERROR(XY_ERROR_ARGUMENTS yylr_take_message(yymsgp, yybuffer))
#define YYLR_LEX() yylr_read(yyla)
#define YYLR_REPORT(yyinner) (report_syntax_error(context(*this, yyla, yyinner)), 0)

#define YYLR_ABANDON_ACTION() yylr_abandon_action(yyps)
#define YYLR_DROP_RULE() yylr_drop_rule(yyps, yylen)
#if XY_VARIANTS && XY_HAS_DESTRUCTORS
#define YYLR_NOTE_RESULT(yykind) (yyps->yyresult_kind = (yykind))
#else
#define YYLR_NOTE_RESULT(yykind) (void)0
#endif
#if XY_VARIANTS

/* Each rule knows the types of its symbols, so it makes, drops and moves them with no call through a
   manager. It leaves its end to the driver if that is to be traced, or if its action was entered by a jump. */
#define YYLR_CHECK_TYPES(yynumber, yycount) \
  do { \
    if (yyn != (yynumber) + 1 || yylen != (yycount) || YYLR_TRACING) goto yyend; \
  } while (0)
#define YYLR_END_AS(yytype) \
  do { \
    YYLR_PLACE_RESULT(); \
    yyvsp[1].move<yytype>(yyval); \
    YYLR_RAISE_RESULT(); \
  } while (0)
/* $$ has no value, or is $1 and lies where it should. */
#define YYLR_END_IN_PLACE() \
  do { \
    YYLR_PLACE_RESULT(); \
    YYLR_RAISE_RESULT(); \
  } while (0)

#define YYLR_PLACE_RESULT() \
  do { \
    YYLR_WITH_LOCATIONS(yylsp[1 - yylen] = YY_MOVE(yyloc)); \
    YYLR_POP(yylen); \
  } while (0)
#define YYLR_RAISE_RESULT() \
  do { \
    ++yyvsp, yylen = 0; \
    YYLR_WITH_LOCATIONS(++yylsp); \
    YYLR_NOTE_RESULT(YYLR_NO_TOKEN); \
    YYLR_RECOVERY_ON_REDUCTION(); \
    YYLR_MERGE_ON_REDUCTION(); \
  } while (0)
#endif
