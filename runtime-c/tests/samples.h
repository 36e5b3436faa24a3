/* A sample for each hole of the parser, so that a compiler can check the files as they stand. */

#include <stddef.h>

#define XY_INTERFACE_KIND
#define XY_CODE_TOP
#define XY_RENAMES
#define XY_PROLOGUE
#define XY_CODE_REQUIRES
#define XY_CODE_PROVIDES
#define XY_LATE_PROLOGUE
#define XY_CODE
#define XY_EPILOGUE
#if XY_SEVERAL_STARTS
#define XY_INITIAL_ACTIONS (void)yystart_value_;
#else
#define XY_INITIAL_ACTIONS
#endif
#define XY_STEP_VARIABLES
#define XY_START_DECLARATIONS
#define XY_START_FUNCTIONS int yyparse(XY_FORMALS) { return yylr_parse_from(3, NULL, NULL XY_MORE_ARGUMENTS); }

#define XY_TRACE_DEFAULT 1
#define XY_KEEPS_NAMES 1
#define XY_TOKEN_KINDS YYEMPTY = -2, NUMBER = 258
#define XY_TOKEN_MACROS
#define XY_SAVE_TOKEN_NAMES
#define XY_RESTORE_TOKEN_NAMES
#define XY_DROPPED_TOKEN_NAMES
#define XY_DROPPED_MACROS
#define XY_NAMED_TABLES
#define XY_VALUE_DECLARATION typedef union { int number; } YYSTYPE;
#define XY_LOCATION_DECLARATION typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
#define XY_PRE_PRINTER
#define XY_POST_PRINTER
#define XY_YYERROR yyerror
#define XY_SYMBOL_KINDS YYSYMBOL_YYEMPTY = -2, YYSYMBOL_NUMBER = 3
#define XY_SPELLINGS "NUMBER",
#define XY_NAMES "number",
#define XY_PRINTERS case 3: break;
#define XY_DESTRUCTORS case 3: break;
#define _(yymessage) yymessage

#if XY_PARSE_PARAMS
#define XY_FORMALS int *context
#define XY_MORE_FORMALS , int *context
#define XY_MORE_ARGUMENTS , context
#define XY_USE_PARAMS (void)context;
#define XY_PARAMETER_TYPES typedef int *yylr_type_0;
#define YYLR_EACH_ARGUMENT(yyapply) yyapply(0, context)
#else
#define XY_FORMALS void
#define XY_MORE_FORMALS
#define XY_MORE_ARGUMENTS
#define XY_USE_PARAMS
#endif
#define XY_SCAN_FORMAL
#define XY_SCAN_CONST
#define XY_SCAN_SOLE_FORMAL void
#define XY_LEX_FORMALS void
#define XY_LEX_ARGUMENTS
#define XY_ERROR_FORMALS
#define XY_ERROR_ARGUMENTS
#if XY_PURE && XY_LOCATIONS
#define XY_MORE_PUSHED_FORMALS , int yypushed_char, YYSTYPE const *yypushed_val, YYLTYPE *yypushed_loc
#elif XY_PURE
#define XY_MORE_PUSHED_FORMALS , int yypushed_char, YYSTYPE const *yypushed_val
#else
#define XY_MORE_PUSHED_FORMALS
#endif

#include "interface/interface.h"
#define XY_INTERFACE

#define YYLR_ERROR_CODE 256
#define YYLR_UNDEFINED_CODE 257
#define YYNTOKENS 4
#define YYMAXUTOK 258
#define YYLR_START 0
#define YYLR_UNREAD 2
#define YYLR_FUSED 3
#define YYLR_REDUCE 5
#define YYLR_FAIL 7
#define YYLR_RECOVERS 1
#define YYLR_LOOKS 1
#define YYLR_FINITE_FORKS 1
#define YYLR_CHECKPOINTS 1
typedef unsigned short yylr_state, yy_state_t;
typedef unsigned char yylr_choice_t;

/* No set of options here has these hooks, or their arguments. */
#define YYSCAN_CONTEXT_ON_MATCH(kind) (void)0
#define YYSCAN_CONTEXT_ON_PARSER(own) (void)0
#define YYSCAN_LINES_ON_DEMAND(place) (void)0

#define TABLES extern const unsigned char
#define MATRIX(name) name##_base[], name##_parent[], name##_default[], name##_key[], name##_value[]
#define XY_TABLES TABLES yylr_token_of[], yylr_rule_length[], yylr_rule_lhs[], MATRIX(yylr_action), MATRIX(yylr_goto);
#define XY_FORK_TABLES TABLES yylr_fork_choices[], yylr_choice_action[];
#define XY_FOLLOWER_TABLES TABLES yylr_followers_of[], yylr_follower_bits[];
#define XY_LOOK_TABLES TABLES MATRIX(yylr_look), yylr_fork_start[], yylr_checkpoint[];
#define XY_WEIGHT_TABLES TABLES yylr_rule_dprec[], yylr_rule_merger[];
#define XY_PREDICATE_TABLE TABLES yylr_rule_has_predicate[];
#define XY_PREDICATE_CASES case 1: yylr_answer(yyps_, yylr_recall_predicate(&yyps_->yysplit_, 0) > 0); break;
#define XY_MERGERS
#define XY_STATE_NUMBER_TABLE TABLES yylr_state_number[];
#define XY_STATE_CODE_TABLE TABLES yylr_state_code[];
#define XY_RULE_LINE_TABLE TABLES yylr_rule_line[];
#define XY_SYMBOL_OF_TABLE TABLES yylr_symbol_of[];
#define XY_TOKEN_NUMBER_TABLE TABLES yytoknum[];
#define XY_TRANSLATABLE_TABLE TABLES yylr_is_translatable[];

#define XY_SHIFT_CASES case 1: YYLR_KEEP_APART(); goto yyfirst;
#define XY_CASES \
  case YYLR_REDUCE: YYACCEPT; \
  case YYLR_REDUCE + 1: \
    YYLR_BEGIN(1, 1, 1); \
    if (YYRECOVERING()) YYBACKUP(NUMBER, yyval); \
    break;
#define XY_FIRST_STATE goto yyfirst;
#define XY_STATES \
  yyfirst: \
  YYLR_CHECK_TRACE(1); \
  YYLR_CHECK_STACK(1); \
  if (yylen) YYLR_ENTER(1); \
  YYLR_PROBE_GOTO(0); \
  YYLR_PROBE_ACTION(0); \
  YYLR_NEED_TOKEN(yyreader); \
  YYLR_TAKE_TOKEN(); \
  yyreader: \
  YYLR_READ(); \
  YYLR_CHECK_CODE(); \
  YYLR_FORGET_TOKEN(); \
  YYLR_JUMP_IF(yyvalid_char_ == 1, yyfirst); \
  if (yyvalid_char_ == 2) YYLR_END_ANY(1); \
  goto yyfirst;

#include "scanner-samples.h"
