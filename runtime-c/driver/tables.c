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
#define yyssp top
#define YYLR_STATE_AT(entry) YY_CAST(unsigned, yylr_state_code[*(entry)])
#define YYLR_ENTRY_OF(code) YY_CAST(yy_state_t, yylr_state_number[code])
#define YY_ACCESSING_SYMBOL(number) YY_CAST(yysymbol_kind_t, yystos[number])
#else
#define YYLR_STATE_AT(entry) YY_CAST(unsigned, *(entry))
#define YYLR_ENTRY_OF(code) YY_CAST(yy_state_t, code)
#endif

#define YYLR_SYMBOL_AT(entry) yylr_symbol_of[YYLR_STATE_AT(entry)]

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
#define YYLR_TOKEN_OF(code) (+(code))
#else
#define YYLR_TOKEN_OF(code) YY_CAST(int, yylr_token_of[YY_CAST(unsigned, code)])
#endif
#define YYLR_TOKEN(code) (YY_CAST(unsigned, code) <= YYMAXUTOK ? YYLR_TOKEN_OF(code) : YYLR_UNDEFINED_TOKEN)
#define YYTRANSLATE(code) YY_CAST(yysymbol_kind_t, YYLR_TOKEN(code))

/* Returns the matrix's cell at `slot`, if that has the key. */
#define YYLR_RETURN_CELL(keys, values, slot, key) \
  do { \
    unsigned cell; \
    if (YYLR_UNLIKELY(keys[slot] != (key))) break; \
    cell = values[slot]; \
    YYLR_KEEP_BRANCH(cell); \
    return cell; \
  } while (0)

/* What `state`, which is below YYLR_FUSED, does on `token`. */
#if XY_REPAIR
/* With so many callers, gcc would leave a call in the driver's loop. */
YYLR_INLINE
#endif
static unsigned yylr_action(size_t state, size_t token) {
  YYLR_RETURN_CELL(yylr_action_key, yylr_action_value, yylr_action_base[state] + token, token);
#if XY_ACTION_PARENTS
  YYLR_RETURN_CELL(yylr_action_key, yylr_action_value, yylr_action_parent[state] + token, token);
#endif
  return yylr_action_default[state];
}

/* The state that follows `state` once nonterminal `nonterminal` is reduced on top of it. */
static unsigned yylr_goto(size_t state, size_t nonterminal) {
  YYLR_RETURN_CELL(yylr_goto_key, yylr_goto_value, yylr_goto_base[nonterminal] + state, state);
  return yylr_goto_default[nonterminal];
}

/* What any state does on `token`, be it read or not. */
static unsigned yylr_any_action(unsigned state, int token) {
  return state >= YYLR_FUSED ? state - YYLR_FUSED + YYLR_REDUCE : yylr_action(state, YY_CAST(size_t, token));
}
