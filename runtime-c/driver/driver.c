  /* The driver: the body of the function that parses, for pull, pure, push and C++ parsers alike.

   Actions and the scanner may change yychar at any time, and a shift needs room. So that the common
   path tests for neither, the driver keeps two promises:

   `valid_char`   is a code that the tables have. While yychar equals it, the token needs no other test.
   `limit`        is where the stack runs out of room, or its bottom while an error is being recovered
                  from, readings are merged, or a tree has had an error. One comparison with it finds all, and leads
                  to `shifted_slowly`.

   States as code compare with `limit` when they read a token, not when they shift it. Wherever room
   may be lacking, YYLR_FORGET_TOKEN sets `valid_char` to a code that they never shift, and so sends
   them back here. The labels, by what is known at each:

   `enter`, `act`   the state `current` is on top        `need`       it needs a token
   `read`           there is none yet                    `classify`   yychar may be any number
   `decide`         `lookahead` is its kind              `decided`    `action` is what the state does
   `shift`          `action` is a shift                  `reduce`     it is a reduction
   `stuck`          it is an error or a fork             `end`        a rule's action has run
   yygoto           its symbols are popped               `make_room`  the stack may be full
   yy*_slowly       a state as code has left the token to the driver

   All that reads ahead lies behind `stuck`. Last come the labels for errors, and those that end the parse. */

#include "driver/start.c"
  /* These are reached only from actions, or not at all. */
  if (YYLR_FALSE) goto yyerrorlab;
  if (YYLR_FALSE) goto backuplab;
  if (YYLR_FALSE) goto yyacceptlab;
  if (YYLR_FALSE) goto yyabortlab;
  if (YYLR_FALSE) goto yyexhaustedlab;
  if (YYLR_FALSE) goto exhausted;
  if (YYLR_FALSE) goto end;
  if (YYLR_FALSE) goto need;
  if (YYLR_FALSE) goto decide;
  if (YYLR_FALSE) goto decided;
  if (YYLR_FALSE) goto perform;
#if XY_CODE_STATES
  if (YYLR_FALSE) goto read_slowly;
  if (YYLR_FALSE) goto need_slowly;
  if (YYLR_FALSE) goto yylr_decide_slowly;
  if (YYINITDEPTH > 2 && !YYLR_TRACING) {
    limit = top + YYINITDEPTH - 2;
    XY_FIRST_STATE
  }
#endif
  goto make_room;

enter:
  YYLR_TRACE_STATE();
act:
  /* Reduce without reading: the action may change what the scanner does next. */
  if (current >= YYLR_UNREAD) {
    action = current - YYLR_FUSED + YYLR_REDUCE;
    if (current >= YYLR_FUSED) goto reduce;
    action = yylr_action_default[current];
    if (YYLR_UNLIKELY(action == YYLR_FAIL)) goto yyerrlab;
    goto reduce;
  }
need:
#if XY_CODE_STATES || XY_REPAIR
  if (yychar == valid_char) {
    YYLR_FIND_KIND();
    goto decide;
  }
  if (YYLR_UNLIKELY(yychar != YYLR_EMPTY)) goto classify;
#else
  if (yychar != YYLR_EMPTY) goto classify;
#endif

read:
  YYLR_LAC_ON_FORGET();
  YYLR_QUEUE_ON_READ();
  YYLR_GET_TOKEN(YYLR_READING);
classify:
  valid_char = yychar;
  if (YYLR_UNLIKELY(YY_CAST(unsigned, valid_char) > YYMAXUTOK)) {
    YYLR_SCANNER_ON_ODD_CODE();
    YYLR_CXX_ON_ODD_CODE();
    if (valid_char < 0) YYLR_SET_CHAR(0);
    valid_char = valid_char < 0 ? 0 : YYLR_UNDEFINED_CODE;
#if !XY_LIKE_BYACC
  } else if (YYLR_UNLIKELY(valid_char == YYLR_ERROR_CODE)) {
    /* The scanner has reported the error itself. */
    YYLR_REPAIR_ON_ERROR();
    YYSCAN_LINES_ON_DEMAND(yylloc);
#if XY_CXX
    YY_SYMBOL_PRINT("Next token is", YYLR_ERROR_TOKEN, &yylval, &yylloc);
#else
    YYLR_WITH_LOCATIONS(error_span[1] = yylloc);
#endif
    YYLR_SET_CHAR(YYLR_UNDEFINED_CODE);
    YYLR_FORGET_TOKEN();
    YYLR_SET_YYTOKEN(YYLR_ERROR_TOKEN);
    goto yyerrlab1;
#endif
  }
  YYLR_FIND_KIND();
  YYLR_REPAIR_ON_CLASSIFY();

decide:
  YYLR_TRACE_TOKEN();
  action = yylr_action(current, YY_CAST(unsigned, lookahead));
decided:
  YYLR_LAC_ON_DECISION();
perform:
#if XY_CODE_STATES
  /* With room for it, a shift needs no test of its own. */
  if (YYLR_TRACING_OR_AT_LIMIT) {
    YYLR_FORGET_TOKEN();
  } else {
#if !XY_SHIFTS_TO_CODE
    if (action < YYLR_UNREAD) {
      YYLR_PUSH_STATE(current = action);
      YYLR_TAKE_TOKEN();
      goto read;
    }
#endif
#if XY_ONE_SWITCH
    goto dispatch;
#else
    if (action < YYLR_REDUCE) switch (action) {
        XY_SHIFT_CASES
        default: break;
      }
#endif
  }
#endif
  if (action < YYLR_REDUCE) {
    YY_SYMBOL_PRINT("Shifting", lookahead, &yylval, &yylloc);
    YYLR_LAC_ON_SHIFT();
    goto shift;
  }
  if (YYLR_UNLIKELY(action >= YYLR_FAIL)) goto stuck;

reduce:
  rule = action - YYLR_REDUCE;
  YY_USE(rule);
  YYLR_TRACE(yylr_print_reduction(rule, top, yyvsp YYLR_AT(yylsp) XY_MORE_ARGUMENTS));
#if XY_STACKS_LOCATIONS
  if (YYLR_UNLIKELY(!yylr_rule_lhs[rule])) rule_location = yyloc = *yylsp;
  else YYLR_LOCATE(YY_CAST(int, rule), yylr_rule_length[rule]);
#endif
#if !XY_CODE_STATES
  YYLR_BEGIN_BY_TABLE();
#elif XY_ONE_SWITCH
dispatch:
#endif
  YYLR_MERGE(action);
  switch (action) {
#if XY_ONE_SWITCH
    XY_SHIFT_CASES
#endif
    XY_CASES
    default:
#if XY_ONE_SWITCH
      if (action < YYLR_REDUCE) goto shift;
      if (YYLR_UNLIKELY(action >= YYLR_FAIL)) goto stuck;
#endif
#if XY_CODE_STATES
      rule = action - YYLR_REDUCE;
      YYLR_BEGIN_BY_TABLE();
#endif
      YYLR_TREE_ON_RULE();
#if XY_VARIANTS
      goto keep;
#else
      break;
#endif
  }
end:
  YYLR_MERGE(yylen);
  YYLR_MERGE(head);
  YYLR_END();
  goto yygoto;
#if XY_VARIANTS

keep: /* $$ has no value, or is $1. Only a trace comes here with more values than that. */
  YY_SYMBOL_PRINT("-> $$ =", YYNTOKENS + YY_CAST(int, head), yyvsp + 1 - yylen, &yyloc);
  YYLR_TRACE(yylr_drop_rule(ps, yylen - 1));
  YYLR_END_IN_PLACE();
  goto yygoto;
#endif

yygoto:
  current = yylr_goto(YYLR_TOP, head);
  YYLR_PUSH_STATE(current);
  if (YYLR_UNLIKELY(top >= limit)) goto make_room;
  goto enter;

shift:
  YYLR_PUSH_STATE(current = action);
  YYLR_TAKE_TOKEN();
  if (YYLR_UNLIKELY(top >= limit)) goto shifted_slowly;
  if (current < YYLR_UNREAD && !YYLR_TRACING) goto read;
  goto enter;

stuck:
#if XY_QUEUE
#include "tokens/requests.c"
#else
  goto yyerrlab;
#endif
#if XY_CODE_STATES

  XY_STATES

need_slowly:
  current = YYLR_TOP;
  goto need;

read_slowly:
  current = YYLR_TOP;
  goto read;

yylr_decide_slowly:
  current = YYLR_TOP;
  goto classify;
#endif

shifted_slowly:
  YYLR_SPLIT_ON_SLOW_SHIFT();
  YYLR_REPAIR_ON_SLOW_SHIFT();
  if (recovering) recovering--;
make_room: /* Keeps a free entry above the top, then enters the state that is there. */
  YYLR_FORGET_TOKEN();
  YYLR_TRACE_STATE();
  if (YYLR_UNLIKELY(YYLR_DEPTH >= ps->capacity)) {
    YYPTRDIFF_T depth = YYLR_DEPTH;
    YYLR_GROW_STACKS(depth);
    YYLR_FIND_TOPS(depth);
    YYLR_TRACE_GROWTH();
    if (depth >= ps->capacity) goto yyabortlab;
  }
  YYLR_SET_LIMIT();
  current = YYLR_TOP;
#if XY_MERGES
#include "glr/merge-moves.c"
#endif
  goto act;

backuplab:
  YYLR_ABANDON_RULE();
  YYLR_SPLIT_ON_INTERRUPTION();
  YYLR_SET_YYSTATE();
  YYLR_LAC_ON_FORGET();
  current = YYLR_TOP;
  goto act;

#include "driver/errors.c"
