/* The steps of a parse. The driver takes them by the tables, and states that were written as code
   take the same ones with constants for arguments. */

#if !XY_BYACC
#define yyerrok (recovering = 0)
#define YYRECOVERING() (recovering != 0)
#endif
#if XY_HIDES_ACCEPT
/* This parser reads ahead, and must know the rules that end a parse early. A header's macro hides that. */
#define YYACCEPT goto yylr_name_YYACCEPT_in_the_action
#else
#define YYACCEPT goto yyacceptlab
#endif
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab

#if XY_CXX
#include "cxx/steps.cc"
#else
#include "driver/steps-c.c"
#endif

#if XY_BYACC
#define YYLR_EXHAUSTED "yacc stack overflow"
#else
#define YYLR_EXHAUSTED YY_("memory exhausted")
#endif

#if !XY_REPAIR
#define YYLR_MAY_REPAIR YYLR_FALSE
#endif

#define YYLR_FORGET_TOKEN() (valid_char = YYLR_UNDEFINED_CODE)
#define YYLR_FIND_KIND() (lookahead = YYLR_TOKEN_OF(valid_char), YYLR_SET_YYTOKEN(lookahead))
#define YYLR_HELD_TOKEN (yychar == YYLR_EMPTY ? YYLR_NO_TOKEN : YYLR_TOKEN(yychar))
#define YYLR_DISCARD_TOKEN(why) \
  do { \
    YYLR_DISCARD(why, YYLR_TOKEN(yychar), &yylval, &yylloc); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)

/* After `error`, so many tokens must be shifted before an error is reported again. */
#define YYLR_RECOVERY_SHIFTS 3
#if XY_MERGES
#define YYLR_STEPS_SLOWLY (recovering || YYLR_IS_MERGING)
#elif XY_TREE && XY_REPAIR
#define YYLR_STEPS_SLOWLY (recovering || YYLR_KEEPS_HISTORY)
#else
#define YYLR_STEPS_SLOWLY recovering
#endif
#define YYLR_SET_LIMIT() (limit = ps->states + (YYLR_STEPS_SLOWLY ? 0 : ps->capacity - 2))

/* An action that can name the count of tokens to recover over may have set it. */
#if XY_BYACC || XY_NAMES_YYERRSTATUS
#define YYLR_RECOVERY_ON_REDUCTION() \
  if (YYLR_UNLIKELY(recovering)) YYLR_SET_LIMIT(), YYLR_FORGET_TOKEN()
#endif

#if XY_LOCATIONS && !XY_STACKS_LOCATIONS
/* Only the bottom location is set, so this is not worth a register. */
#define yylsp (ps->locations + (top - ps->states))

#endif
/* A shift is these two. */
#define YYLR_PUSH_STATE(code) (*++top = YYLR_ENTRY_OF(code), YYLR_SET_YYSTATE())
#define YYLR_TAKE_TOKEN() \
  do { \
    YYLR_REWIND_ON_SHIFT(); \
    YYLR_REPAIR_ON_SHIFT(); \
    YYLR_PUSH(yylval, yylloc); \
    YYLR_TREE_ON_SHIFT(); \
    YYLR_SET_CHAR(YYLR_EMPTY); \
  } while (0)

/* A reduction is YYLR_LOCATE, YYLR_BEGIN, the action, YYLR_END, and a goto. */
#if XY_STACKS_LOCATIONS
#define YYLR_LOCATE(number, count) \
  do { \
    yyn = (number) + 1, yylen = (count), YYLR_START_RESULT(); \
    YYLR_SPAN(yyloc, (yylsp - yylen), yylen); \
    rule_location = yyloc; \
  } while (0)
#define YYLR_BEGIN(number, count, nonterminal) \
  do { \
    YYLR_FENCE(); \
    yyn = (number) + 1, yylen = (count), head = (nonterminal); \
  } while (0)
#else
#define YYLR_BEGIN(number, count, nonterminal) \
  do { \
    YYLR_FENCE(); \
    yyn = (number) + 1, yylen = (count), head = (nonterminal), YYLR_START_RESULT(); \
  } while (0)
#endif
#define YYLR_BEGIN_BY_TABLE() YYLR_BEGIN(YY_CAST(int, rule), yylr_rule_length[rule], yylr_rule_lhs[rule])

/* `break` leaves an action, as it would leave a `case`. The test keeps compilers from calling what
   follows unreachable where the action always jumps. */
#if XY_CXX
#define YYLR_BEGIN_ACTION \
  ps->action_length = yylen; \
  do \
    if (YYLR_TRUE)
#define YYLR_END_ACTION \
  while (0) \
    ; \
  ps->action_length = -1;
#else
#define YYLR_BEGIN_ACTION \
  do \
    if (YYLR_TRUE)
#define YYLR_END_ACTION \
  while (0) \
    ;
#endif
#if XY_SEVERAL_STARTS
#define YYLR_ACCEPT_VALUE() \
  do { \
    *start_value = yyvsp[-1], yylen = 3; \
    goto yyacceptlab; \
  } while (0)
#endif

#define YYLR_FORGET_RULE() (yylen = yyn = 0)
#define YYLR_POP_RULE() (YYLR_DROP_RULE(), YYLR_POP(yylen), yylen = 0)
/* For an action that has jumped out. */
#define YYLR_ABANDON_RULE() (YYLR_ABANDON_ACTION(), YYLR_POP_RULE())
#define YYLR_END() \
  do { \
    YY_SYMBOL_PRINT("-> $$ =", YYNTOKENS + YY_CAST(int, head), &yyval, &yyloc); \
    YYLR_POP_RULE(); \
    YYLR_PUSH(yyval, YYLR_SPENT(yyloc)); \
    YYLR_NOTE_RESULT(YYLR_NO_TOKEN); \
    YYLR_RECOVERY_ON_REDUCTION(); \
    YYLR_MERGE_ON_REDUCTION(); \
  } while (0)
