/* The automaton. States and actions share one range of codes:

     below YYLR_UNREAD   a state that reads a token    as an action, shift and enter it
     below YYLR_FUSED    a state that needs none       likewise
     below YYLR_REDUCE   a state that only reduces     likewise; the rule is code - YYLR_FUSED
     below YYLR_FAIL                                   reduce rule code - YYLR_REDUCE
     YYLR_FAIL                                         a syntax error
     above                                             look further ahead

   Each matrix is packed alike: a line's cell for a key lies at the line's base plus the key, if
   the key stored there agrees. If not, the line's parent may have it, and last comes its default. */

XY_TABLES
#if XY_HAS_DESTRUCTORS || XY_MERGES
XY_SYMBOL_OF_TABLE
#endif

XY_NAMED_TABLES

#if XY_NUMBERED_STATES
/* The grammar looks at the stack, so that holds the states' numbers in the report, not their codes. */
XY_STATE_NUMBER_TABLE
XY_STATE_CODE_TABLE
#undef yyssp
#define yyssp yytop
#define YYLR_STATE_AT(yyentry) YY_CAST(unsigned, yylr_state_code[*(yyentry)])
#define YYLR_ENTRY_OF(yycode) YY_CAST(yy_state_t, yylr_state_number[yycode])
#define YY_ACCESSING_SYMBOL(yynumber) YY_CAST(yysymbol_kind_t, yystos[yynumber])
#else
#define YYLR_STATE_AT(yyentry) YY_CAST(unsigned, *(yyentry))
#define YYLR_ENTRY_OF(yycode) YY_CAST(yy_state_t, yycode)
#endif

#define YYLR_SYMBOL_AT(yyentry) yylr_symbol_of[YYLR_STATE_AT(yyentry)]

/* What yychar is while no token is held. */
#if XY_BYACC
#define YYLR_EMPTY (-1)
#else
#define YYLR_EMPTY (-2)
#endif
#define YYLR_NO_TOKEN (-2)
#define YYLR_END_TOKEN 0
#define YYLR_ERROR_TOKEN 1
#define YYLR_UNDEFINED_TOKEN 2

#if XY_RAW_TOKENS
#define YYLR_TOKEN_OF(yycode) (+(yycode))
#else
#define YYLR_TOKEN_OF(yycode) YY_CAST(int, yylr_token_of[YY_CAST(unsigned, yycode)])
#endif
#define YYLR_TOKEN(yycode) (YY_CAST(unsigned, yycode) <= YYMAXUTOK ? YYLR_TOKEN_OF(yycode) : YYLR_UNDEFINED_TOKEN)
#define YYTRANSLATE(yycode) YY_CAST(yysymbol_kind_t, YYLR_TOKEN(yycode))

/* Returns the matrix's cell at yyslot, if that has the key. */
#define YYLR_RETURN_CELL(yykeys, yyvalues, yyslot, yykey) \
  do { \
    unsigned yycell; \
    if (YYLR_UNLIKELY(yykeys[yyslot] != (yykey))) break; \
    yycell = yyvalues[yyslot]; \
    YYLR_KEEP_BRANCH(yycell); \
    return yycell; \
  } while (0)

/* What yystate, which is below YYLR_FUSED, does on yytoken. */
#if XY_REPAIR
/* With so many callers, gcc would leave a call in the driver's loop. */
YYLR_INLINE
#endif
static unsigned yylr_action(size_t yystate, size_t yytoken) {
  YYLR_RETURN_CELL(yylr_action_key, yylr_action_value, yylr_action_base[yystate] + yytoken, yytoken);
#if XY_ACTION_PARENTS
  YYLR_RETURN_CELL(yylr_action_key, yylr_action_value, yylr_action_parent[yystate] + yytoken, yytoken);
#endif
  return yylr_action_default[yystate];
}

/* The state that follows yystate once nonterminal yynonterminal is reduced on top of it. */
static unsigned yylr_goto(size_t yystate, size_t yynonterminal) {
  YYLR_RETURN_CELL(yylr_goto_key, yylr_goto_value, yylr_goto_base[yynonterminal] + yystate, yystate);
  return yylr_goto_default[yynonterminal];
}

/* What any state does on yytoken, be it read or not. */
static unsigned yylr_any_action(unsigned yystate, int yytoken) {
  return yystate >= YYLR_FUSED ? yystate - YYLR_FUSED + YYLR_REDUCE : yylr_action(yystate, YY_CAST(size_t, yytoken));
}
