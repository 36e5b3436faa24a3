/* A repair in words, such as: syntax error, missing ';' before "else". */

/* Text that is only measured while `start` is null. */
typedef struct {
  char *start;
  size_t length;
} yylr_text;

/* Adds `words` as far as any %s, and returns what follows that. */
static const char *yylr_add_words(yylr_text *to, const char *words, int is_format) {
  for (; *words; words++, to->length++) {
    if (is_format && words[0] == '%' && words[1] == 's') return words + 2;
    if (to->start) to->start[to->length] = *words;
  }
  return words;
}

static void yylr_add_name(yylr_text *to, int token) {
  const char *name = yylr_spoken_name[token];
#if XY_TRANSLATABLE && XY_PLAIN_NAMES
  if (yylr_is_translatable[token]) name = yysymbol_name(YY_CAST(yysymbol_kind_t, token));
#endif
  yylr_add_words(to, name, 0);
}

/* A name or a number goes by its text. */
static void yylr_add_found(yylr_text *to, const yylr_search *s, int at) {
  const char *word = "";
  const size_t length = yylr_is_fixed[s->seen[at]] ? 0 : yylr_word(s, at, &word);
  char quoted[YYLR_MAX_WORD + 3];
  size_t index;
  for (index = 0; index < length && yylr_is_in_word(word[index]); index++) quoted[index + 1] = word[index];
  quoted[0] = quoted[index + 1] = '"';
  quoted[index + 2] = '\0';
  if (length && index == length) yylr_add_words(to, quoted, 0);
  else yylr_add_name(to, s->seen[at]);
}

/* Adds `format`, with a line for its %s, unless that is 0. */
static void yylr_add_line(yylr_text *to, const char *format, long line) {
  char digits[24], *first = digits + sizeof digits;
  if (line <= 0) return;
  for (*--first = '\0'; line; line /= 10) *--first = YY_CAST(char, '0' + line % 10);
  format = yylr_add_words(to, format, 1);
  yylr_add_words(to, first, 0);
  yylr_add_words(to, format, 0);
}

/* Tokens that a clause names: guesses, or else edits, or else those that were seen from `at` on. */
YYLR_BEGIN_TYPES
typedef struct {
  const yylr_guess *guesses;
  const yyedit_t *edits;
  int at, count;
} yylr_names;
YYLR_END_TYPES

static yylr_names yylr_names_of(const yylr_guess *guesses, const yyedit_t *edits, int at, int count) {
  yylr_names names;
  names.guesses = guesses;
  names.edits = edits;
  names.at = at;
  names.count = count;
  return names;
}

#define YYLR_FOUND(at, count) yylr_names_of(YY_NULLPTR, YY_NULLPTR, at, count)

/* Fills the next %s of `format`, and gives the rest. */
static const char *yylr_add_list(yylr_text *to, const yylr_search *s, const char *format, yylr_names names) {
  int index;
  format = yylr_add_words(to, format, 1);
  for (index = 0; index < names.count; index++) {
    if (index) yylr_add_words(to, names.guesses ? YY_(" or ") : " ", 0);
    if (names.count > YYLR_MAX_LISTED && index == YYLR_MAX_LISTED - 2) {
      yylr_add_words(to, "... ", 0);
      index = names.count - 1;
    }
    if (names.guesses) yylr_add_name(to, names.guesses[index].token);
    else if (names.edits) yylr_add_name(to, names.edits[index].yytoken);
    else yylr_add_found(to, s, names.at + index);
  }
  return format;
}

static void yylr_add_two_lists(yylr_text *to, const yylr_search *s, const char *format, yylr_names one,
                               yylr_names other) {
  yylr_add_words(to, yylr_add_list(to, s, yylr_add_list(to, s, format, one), other), 0);
}

/* The place of the first token from `at` on that is not implied. */
#if XY_RESCANS && XY_SCAN_IMPLIES
#define YYLR_TYPED_FROM(s, at) ((at) + ((s)->rescans && (at) < (s)->seen_count && (s)->seen[at] == YYSCAN_IMPLIED))
#else
#define YYLR_TYPED_FROM(s, at) (at)
#endif

/* Tells of yynew in place of `old`. Only the first clause of a message can name an opener. */
static void yylr_add_clause(yylr_text *to, const yylr_search *s, yylr_names old, yylr_names yynew, int is_first,
                            long line) {
  const int next = YYLR_TYPED_FROM(s, old.at + old.count);
  if (old.count && yynew.count) {
    yylr_add_two_lists(to, s, YY_("expected %s instead of %s"), yynew, old);
  } else if (yynew.count == 1 && is_first && s->advice.opener_line) {
    const char *const rest = yylr_add_words(to, yylr_add_list(to, s, YY_("missing %s to close %s"), yynew), 1);
    yylr_add_name(to, s->advice.opener);
    yylr_add_words(to, rest, 0);
    line = s->advice.opener_line;
  } else if (next == s->seen_count) {
    yylr_add_words(to, yylr_add_list(to, s, old.count ? YY_("stray %s") : YY_("missing %s"), old.count ? old : yynew),
                   0);
  } else if (old.count) {
    yylr_add_two_lists(to, s, YY_("stray %s before %s"), old, YYLR_FOUND(next, 1));
  } else {
    yylr_add_two_lists(to, s, YY_("missing %s before %s"), yynew, YYLR_FOUND(next, 1));
  }
  yylr_add_line(to, YY_(" at line %s"), line);
}

/* Copies the guesses, but for those that would be told in the same words as an earlier one. Gives their end. */
static const yylr_guess *yylr_copy_distinct(const yylr_search *s, yylr_guess *distinct) {
  const yylr_guess *guess, *other;
  yylr_guess *end = distinct;
  for (guess = s->guesses; guess < s->guesses + s->guess_count; guess++) {
    const int names_one = guess->change == YYLR_INSERT || guess->change == YYLR_REPLACE;
    for (other = distinct; other < end; other++)
      if (other->change == guess->change && other->token == guess->token &&
          yylr_is_twin(s, YYLR_TYPED_FROM(s, other->at), YYLR_TYPED_FROM(s, guess->at)) &&
          (names_one || yylr_is_twin(s, YYLR_TYPED_FROM(s, other->at + 1), YYLR_TYPED_FROM(s, guess->at + 1))) &&
          YYLR_LINE_AT(s, other->at) - YYLR_LINE_AT(s, guess->at) == 0)
        break;
    if (other == end) *end++ = *guess;
  }
  return end;
}

/* Adds `format`, with the text of `count` tokens from `at` on for its %s. */
static void yylr_add_pieces(yylr_text *to, const yylr_search *s, const char *format, int at, int count) {
  format = yylr_add_words(to, format, 1);
  for (; count--; at++) {
    const char *piece;
    size_t length = yylr_text_at(s, at, &piece);
    for (; length--; to->length++)
      if (to->start) to->start[to->length] = *piece++;
  }
  yylr_add_words(to, format, 0);
}

/* Those that differ only in their token share a clause. */
static void yylr_add_guesses(yylr_text *to, const yylr_search *s) {
  yylr_guess distinct[YYLR_MAX_NAMED + 1];
  const yylr_guess *guess = distinct, *const end = yylr_copy_distinct(s, distinct);
  while (guess < end) {
    const int change = guess->change, at = guess->at;
    int count = 1;
    while (guess + count < end && guess[count].change == change && guess[count].at == at) count++;
    if (guess != distinct) yylr_add_words(to, YY_(", or "), 0);
    if (change == YYLR_SWAP) {
      yylr_add_two_lists(to, s, YY_("%s and %s are in the wrong order"), YYLR_FOUND(at, 1), YYLR_FOUND(at + 1, 1));
      yylr_add_line(to, YY_(" at line %s"), YYLR_LINE_AT(s, at));
    } else if (change > YYLR_JOIN) {
      const char *const rest =
          yylr_add_list(to, s, YY_("expected %s instead of \"%s\""), yylr_names_of(guess, YY_NULLPTR, 0, count));
      yylr_add_pieces(to, s, rest, at, YYLR_TAKEN(change));
      yylr_add_line(to, YY_(" at line %s"), YYLR_LINE_AT(s, at));
    } else {
      yylr_add_clause(to, s, YYLR_FOUND(at, change != YYLR_INSERT),
                      yylr_names_of(guess, YY_NULLPTR, 0, change == YYLR_DELETE ? 0 : count), guess == distinct,
                      YYLR_LINE_AT(s, at));
    }
    guess += count;
  }
}

static void yylr_add_edits(yylr_text *to, const yylr_search *s) {
  const yyedit_t *edit = s->edits + s->candidates[0].position, *const end = s->edits + s->edit_count;
  int at = s->error_at;
  for (;;) {
    int deleted = 0, inserted = 0;
    for (; edit < end && edit->yykind == YYEDIT_DELETE; edit++) deleted++;
    for (; edit < end && edit->yykind == YYEDIT_INSERT; edit++) inserted++;
    yylr_add_clause(to, s, YYLR_FOUND(at, deleted), yylr_names_of(YY_NULLPTR, edit - inserted, 0, inserted),
                    at == s->error_at, 0);
    if (edit == end) return;
    for (at += deleted; edit->yykind == YYEDIT_KEEP; edit++) at++;
    yylr_add_words(to, YY_(", then "), 0);
  }
}

static void yylr_add_cure(yylr_text *to, const yylr_search *s) {
  yylr_add_words(to, YY_("syntax error"), 0);
  yylr_add_words(to, ", ", 0);
#if XY_SCANNER
  if (s->unfinished) {
    const char *const rest = yylr_add_words(to, YY_("unclosed %s"), 1);
    yylr_add_words(to, s->unfinished, 0);
    yylr_add_words(to, rest, 0);
    yylr_add_line(to, YY_(" at line %s"), YYLR_LINE_AT(s, s->unfinished_at));
    return;
  }
#endif
  if (s->advice.stray) {
    const char *const rest = yylr_add_words(to, YY_("stray %s"), 1);
    yylr_add_name(to, s->advice.stray);
    yylr_add_words(to, rest, 0);
    yylr_add_line(to, YY_(" at line %s"), s->advice.stray_line);
  } else if (s->is_vague) {
    yylr_add_words(to, yylr_add_list(to, s, YY_("unexpected %s"), YYLR_FOUND(s->error_at, 1)), 0);
  } else if (s->guess_count) {
    yylr_add_guesses(to, s);
  } else {
    yylr_add_edits(to, s);
  }
}

/* Gives the message, which lasts until the next, or null if memory ran out. */
YYLR_COLD YYLR_NOINLINE static const char *yylr_repair_message(yylr_repair_state *repair) {
  yylr_text message = {YY_NULLPTR, 0};
  yylr_advise(repair->search);
  yylr_add_cure(&message, repair->search);
  if (repair->message) YYFREE(repair->message);
  message.start = repair->message = YY_CAST(char *, YYMALLOC(message.length + 1));
  if (!message.start) return YY_NULLPTR;
  message.start[message.length] = '\0';
  message.length = 0;
  yylr_add_cure(&message, repair->search);
  return message.start;
}
