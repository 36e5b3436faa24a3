/* What a syntax error is told with: the tokens that were expected, and the message. */

#if !XY_BYACC
enum { YYENOMEM = -2 };
#endif

#if !XY_SIMPLE_ERRORS || XY_PUSH
YYLR_BEGIN_TYPES
/* Grammars make one with braces, so the first members are in Bison's order. */
typedef struct {
  const yy_state_t *top;
  yysymbol_kind_t yytoken;
#if XY_LOCATIONS
  YYLTYPE *yylloc;
#endif
#if XY_LAC || XY_REPAIR || XY_SPLITS
  yylr_parser *ps;
#endif
#if XY_REPAIR
  /* The repair, if the count is not 0. */
  const yyedit_t *edits;
  int edit_count;
#endif
} yypcontext_t;
YYLR_END_TYPES

static yypcontext_t yylr_context(yylr_parser *ps, const yy_state_t *top, int yykind YYLR_AT(YYLTYPE *location)) {
  yypcontext_t context;
  context.top = top;
  context.yytoken = YY_CAST(yysymbol_kind_t, yykind);
#if XY_LOCATIONS
  context.yylloc = location;
#endif
#if XY_LAC || XY_REPAIR || XY_SPLITS
  context.ps = ps;
#else
  YY_USE(ps);
#endif
#if XY_REPAIR
  context.edits = YY_NULLPTR;
  context.edit_count = 0;
#endif
  return context;
}
#if XY_CUSTOM_ERRORS

YYLR_MAYBE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *context) { return context->yytoken; }
#if XY_LOCATIONS

YYLR_MAYBE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *context) { return context->yylloc; }
#endif
#endif
#if XY_REPAIR && XY_CUSTOM_ERRORS

static yypcontext_t yylr_repair_context(yylr_parser *ps, const yy_state_t *top YYLR_AT(YYLTYPE *location)) {
  const yylr_search *s = ps->repair.search;
  yypcontext_t context = yylr_context(ps, top, s->ahead[s->candidates[0].kept] YYLR_AT(location));
  int kept = 0;
  while (s->edits[kept].yykind == YYEDIT_KEEP) kept++;
  context.edits = s->edits + kept;
  context.edit_count = s->edit_count - kept;
  return context;
}

/* Points *`edits` at the steps of the repair and returns their number, which is 0 if there is none. */
YYLR_MAYBE_UNUSED static int yypcontext_repair(const yypcontext_t *context, const yyedit_t **edits) {
  *edits = context->edit_count ? context->edits : YY_NULLPTR;
  return context->edit_count;
}

/* What the message would be, or null if there is no repair. */
YYLR_MAYBE_UNUSED static const char *yypcontext_advice(const yypcontext_t *context) {
  return context->edit_count ? context->ps->repair.message : YY_NULLPTR;
}
#if XY_LOCATIONS

/* Where that advice applies. */
YYLR_MAYBE_UNUSED static const YYLTYPE *yypcontext_edit_location(const yypcontext_t *context) {
  return context->edit_count ? &context->ps->repair.place : context->yylloc;
}

/* Gives the location of the token that a missing one would close and sets *yykind, or else gives null. */
YYLR_MAYBE_UNUSED static const YYLTYPE *yypcontext_opener(const yypcontext_t *context, yysymbol_kind_t *yykind) {
  if (!context->edit_count) return YY_NULLPTR;
  *yykind = YY_CAST(yysymbol_kind_t, context->ps->repair.search->advice.opener);
  return context->ps->repair.search->advice.opener_place;
}
#endif
#endif

/* Gives 1, 0, YYENOMEM, or -1 if that is not known. */
static int yylr_expects(const yypcontext_t *context, int yytoken) {
  if (yytoken == YYLR_ERROR_TOKEN || yytoken == YYLR_UNDEFINED_TOKEN) return 0;
#if XY_REPAIR && XY_CUSTOM_ERRORS
  if (context->edit_count) return yylr_was_expected(context->ps, yytoken);
#endif
#if XY_SPLITS && !XY_SIMPLE_ERRORS
  if (context->ps && context->yytoken != YYLR_NO_TOKEN && context->yytoken == context->ps->split.misfit)
    return context->ps->split.expected[yytoken / 8] >> yytoken % 8 & 1;
#endif
  {
#if XY_LAC
    int verdict = yylr_lac(context->ps, context->top, yytoken);
    if (verdict == YYLR_NO_MEMORY) return YYENOMEM;
    return verdict == YYLR_UNKNOWN ? -1 : verdict == YYLR_FITS;
#else
    unsigned yystate = YYLR_STATE_AT(context->top);
    unsigned action = yylr_any_action(yystate, yytoken);
    return yystate < YYLR_UNREAD && action != YYLR_FAIL && action != yylr_action_default[yystate];
#endif
  }
}

/* Stores the expected tokens in `kinds` and returns their number, or 0 if there are more than
   `room` or they are not known. With a null `kinds` it only counts. */
YYLR_MAYBE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *context, yysymbol_kind_t kinds[],
                                                        int room) {
  int count = 0;
  int yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
    const int verdict = yylr_expects(context, yytoken);
    if (verdict == YYENOMEM) return YYENOMEM;
    if (!verdict) continue;
#if XY_LAC && XY_FORKS
    if (verdict < 0) {
      count = 0;
      break;
    }
#endif
#if XY_FALLBACKS
    if (yylr_taken_for(YYLR_STATE_AT(context->top), yytoken) != yytoken &&
        yylr_expects(context, yylr_fallback[yytoken]) == 1)
      continue;
#endif
    if (kinds && count == room) return 0;
    if (kinds) kinds[count] = YY_CAST(yysymbol_kind_t, yytoken);
    count++;
  }
  if (kinds && count == 0 && room > 0) kinds[0] = YY_CAST(yysymbol_kind_t, YYLR_NO_TOKEN);
  return count;
}
#if XY_PUSH

YYLR_MAYBE_UNUSED static int yypstate_expected_tokens(yypstate *ps, yysymbol_kind_t kinds[], int room) {
  yypcontext_t context = yylr_context(ps, ps->top, YYLR_NO_TOKEN YYLR_AT(YY_NULLPTR));
  return yypcontext_expected_tokens(&context, kinds, room);
}
#endif

#if XY_CUSTOM_ERRORS
#if !XY_CXX
static int yyreport_syntax_error(const yypcontext_t *context XY_MORE_FORMALS);
#define YYLR_REPORT(context) yyreport_syntax_error(context XY_MORE_ARGUMENTS)
#endif
#elif !XY_SIMPLE_ERRORS
#ifndef yystrlen
YYLR_MAYBE_UNUSED static YYPTRDIFF_T yystrlen(const char *string) {
  const char *end = string;
  while (*end) end++;
  return end - string;
}
#endif

#ifndef yystpcpy
/* Returns the end of the copy. */
YYLR_MAYBE_UNUSED static char *yystpcpy(char *to, const char *from) {
  for (; *from; from++) *to++ = *from;
  *to = '\0';
  return to;
}
#endif

#if !XY_PLAIN_NAMES && !XY_CXX
#include "messages/unquote.c"

#endif
/* Writes a symbol's name to `to`, unless that is null, and returns its length. */
static size_t yylr_write_name(char *to, yysymbol_kind_t yykind) {
  const char *spelling = yysymbol_name(yykind);
  YY_IGNORE_USELESS_CAST_BEGIN
#if XY_PLAIN_NAMES
  if (to) yystpcpy(to, spelling);
  return YY_CAST(size_t, yystrlen(spelling));
#else
  return YY_CAST(size_t, yytnamerr(to, spelling));
#endif
  YY_IGNORE_USELESS_CAST_END
}

/* Writes `format` to `to`, unless that is null, with a name for each %s. Returns the size. */
static size_t yylr_format(char *to, const char *format, const yysymbol_kind_t *kinds, int count) {
  size_t length = 0;
  for (; *format; format++) {
    if (format[0] == '%' && format[1] == 's' && count-- > 0) {
      length += yylr_write_name(to ? to + length : to, *kinds++);
      format++;
    } else {
      if (to) to[length] = *format;
      length++;
    }
  }
  if (to) to[length] = '\0';
  return length + 1;
}

/* Returns the message, in `buffer` or else on the heap, or null if memory ran out. */
static char *yylr_message(const yypcontext_t *context, char *buffer, size_t room) {
  yysymbol_kind_t kinds[5];
  const char *format;
  size_t size;
  int count = 0;
  kinds[0] = context->yytoken;
  if (context->yytoken != YYLR_NO_TOKEN) {
#if XY_LAC && !XY_CXX
    YYDPRINTF((YYLR_STREAM, "Constructing syntax error message\n"));
#endif
    count = yypcontext_expected_tokens(context, kinds + 1, 4);
    if (count == YYENOMEM) return YY_NULLPTR;
#if XY_LAC && !XY_CXX
    if (count == 0) YYDPRINTF((YYLR_STREAM, "No expected tokens.\n"));
#endif
    count++;
  }
  format = count == 0 ? YY_("syntax error")
           : count == 1 ? YY_("syntax error, unexpected %s")
           : count == 2 ? YY_("syntax error, unexpected %s, expecting %s")
           : count == 3 ? YY_("syntax error, unexpected %s, expecting %s or %s")
           : count == 4 ? YY_("syntax error, unexpected %s, expecting %s or %s or %s")
                        : YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
  size = yylr_format(YY_NULLPTR, format, kinds, count);
  if (size > room) buffer = YY_CAST(char *, YYMALLOC(size));
  if (buffer) yylr_format(buffer, format, kinds, count);
  return buffer;
}
#endif
#endif

#if XY_LIKE_BYACC && XY_SIMPLE_ERRORS
#define YYLR_REPORT_ERROR() \
  do { \
    XY_YYERROR(XY_ERROR_ARGUMENTS "syntax error"); \
    ++yynerrs; \
    YYLR_WITH_LOCATIONS(rule_location = yylloc); \
  } while (0)
#elif XY_SIMPLE_ERRORS
#define YYLR_REPORT_ERROR() \
  do { \
    ++yynerrs; \
    XY_YYERROR(XY_ERROR_ARGUMENTS YY_("syntax error")); \
  } while (0)
#elif XY_CUSTOM_ERRORS
#define YYLR_REPORT_ERROR() \
  do { \
    yypcontext_t context = yylr_context(ps, top, YYLR_HELD_TOKEN YYLR_AT(&yylloc)); \
    ++yynerrs; \
    if (YYLR_REPORT(&context) == 2) goto exhausted; \
  } while (0)
#else
#define YYLR_REPORT_ERROR() \
  do { \
    yypcontext_t context = yylr_context(ps, top, YYLR_HELD_TOKEN YYLR_AT(&yylloc)); \
    char buffer[128]; \
    char *yymsgp = yylr_message(&context, buffer, sizeof buffer); \
    ++yynerrs; \
    if (!yymsgp) { \
      XY_YYERROR(XY_ERROR_ARGUMENTS YY_("syntax error")); \
      goto exhausted; \
    } \
    YYLR_TELL(buffer); \
  } while (0)
#endif
