/* The push interface, and the pull interface on top of it. */

#define YYLR_PUSH_ON_START() YYLR_WITH_LOCATIONS(if (yypushed_loc) *yypushed_loc = yylloc)
#if XY_HAS_DESTRUCTORS
/* The parse ended before it took the token, which is the parser's all the same. */
#define YYLR_PUSH_ON_RETURN() \
  do { \
    if (has_pushed && yypushed_val) { \
      YYSTYPE untaken = *yypushed_val; \
      yylr_destroy(yypushed_char < 0 ? YYLR_END_TOKEN : YYLR_TOKEN(yypushed_char), \
                   &untaken YYLR_AT(yypushed_loc ? yypushed_loc : &yylloc) XY_MORE_ARGUMENTS); \
    } \
  } while (0)
#endif

#if XY_PURE
#define yynerrs ps->yynerrs
#endif
int yypush_parse(yypstate *ps XY_MORE_PUSHED_FORMALS XY_MORE_FORMALS) {
#if !XY_PURE
  int yypushed_char = yychar;
  YYSTYPE pushed_value = yylval;
  YYSTYPE *yypushed_val = &pushed_value;
#if XY_LOCATIONS
  YYLTYPE pushed_location = yylloc;
  YYLTYPE *yypushed_loc = &pushed_location;
#endif
#endif
  int has_pushed = 1;
#include "interface/action-variables.c"
#include "driver/locals.c"
  YYLR_PUSH_ON_RESUME();
  YYLR_FITS_ON_RESUME();
  YYLR_FIND_TOPS(ps->top - ps->states + 1);
  if (ps->resume != YYLR_STARTING) {
    recovering = ps->recovering;
    YYLR_SET_LIMIT();
    YYLR_SET_YYSTATE();
    current = YYLR_TOP;
    yyclearin;
#if XY_QUEUE
    if (ps->resume == YYLR_READING_AHEAD) goto read_ahead;
#endif
    goto read;
  }
  yynerrs = 0;
  YYLR_WITH_LOCATIONS(if (yypushed_loc) yylloc = *yypushed_loc);

#include "driver/driver.c"
  yylr_close(ps);
  yylr_open(ps);
  return yyresult;

suspend:
  YYDPRINTF((YYLR_STREAM, "Return for a new token:\n"));
  ps->top = top;
  ps->recovering = recovering;
  YYLR_PUSH_ON_SUSPEND();
  YYLR_FITS_ON_SUSPEND();
  return YYPUSH_MORE;
}
#if XY_PURE
#undef yynerrs
#endif

#if !XY_PURE
/* An impure parser keeps its token in globals, so there can be only one. */
static int yylr_instances;

#endif
yypstate *yypstate_new(void) {
  yypstate *ps;
#if !XY_PURE
  if (yylr_instances) return YY_NULLPTR;
#endif
  ps = YY_CAST(yypstate *, YYMALLOC(sizeof *ps));
  if (!ps) return YY_NULLPTR;
#if !XY_PURE
  yylr_instances++;
  yynerrs = 0;
#endif
  ps->yynerrs = 0;
  yylr_open(ps);
  YYLR_FITS_ON_OFFER(ps);
  return ps;
}

#if XY_DELETE_DESTROYS
/* Between two tokens, every value is on the stack or in the queue: there is no lookahead, and no merge is under way. */
static void yylr_discard_parse(yypstate *ps) {
  const YYPTRDIFF_T top = ps->top - ps->states;
#if XY_QUEUE
  yylr_discard_queue(&ps->queue YYLR_EACH_ARGUMENT(YYLR_PASS_ARGUMENT));
#endif
  yylr_discard_stack(ps->states, ps->top,
                     ps->values + top YYLR_AT(ps->locations + top) YYLR_EACH_ARGUMENT(YYLR_PASS_ARGUMENT));
  YYLR_PUSH_ON_RESUME();
}

#endif
void yypstate_delete(yypstate *ps) {
  if (!ps) return;
#if XY_DELETE_DESTROYS
  if (ps->is_suspended) yylr_discard_parse(ps);
#endif
#if !XY_PURE
  yylr_instances--;
#endif
  YYLR_FITS_ON_OFFER(YY_NULLPTR);
  yylr_close(ps);
  YYFREE(ps);
}
#if XY_PULL

int yypull_parse(yypstate *ps XY_MORE_FORMALS) {
  int yyresult;
#if XY_PURE
#include "driver/token-variables.c"
#endif
  YYSCAN_CONTEXT_ON_PARSER(ps);
  do {
#if XY_PURE
    int code = YYLR_LEX();
    yyresult = yypush_parse(ps, code, &yylval YYLR_AT(&yylloc) XY_MORE_ARGUMENTS);
#else
    yychar = YYLR_LEX();
    yyresult = yypush_parse(ps XY_MORE_ARGUMENTS);
#endif
  } while (yyresult == YYPUSH_MORE);
  return yyresult;
}

int yyparse(XY_FORMALS) {
  int yyresult;
  yypstate *ps = yypstate_new();
  if (!ps) {
#if XY_PURE
#include "driver/token-variables.c"
    YY_USE(yylval);
    YYLR_WITH_LOCATIONS(YY_USE(yylloc));
#endif
#if !XY_PURE
    if (yylr_instances) return 2;
#endif
    XY_YYERROR(XY_ERROR_ARGUMENTS YY_("memory exhausted"));
    return 2;
  }
  yyresult = yypull_parse(ps XY_MORE_ARGUMENTS);
  yypstate_delete(ps);
  return yyresult;
}
#endif
