/* Says which mistake a person has most likely made. It tries the single edits that people need, at the bad token and
   some way before it, and ranks those that parse furthest by their kind and by how well they fit the text around. */

#if XY_TREE
static YYSTYPE yylr_span_at(const yylr_search *s, int at) {
  return at < s->shifted ? YYLR_SHIFTED(&s->stacks.owner->history, s->first + YY_CAST(size_t, at))->value
                         : yylr_peek(s->queue, YY_CAST(size_t, at - s->shifted))->value;
}

#endif
/* Gives the length of the text of the token at `at`, or 0 if that is not known. */
YYLR_NOINLINE static size_t yylr_word(const yylr_search *s, int at, const char **word) {
#if XY_TREE
  const YYSTYPE span = yylr_span_at(s, at);
  const size_t length = YYTREE_IS_INSERTED(span) ? 0 : span.end - span.start;
  *word = length ? YY_REINTERPRET_CAST(const char *, s->stacks.owner->scanner->base) + span.start : "";
  return length <= YYLR_MAX_WORD ? length : 0;
#else
#ifdef YYLR_HAS_NOTES
  const yylr_note *const note = at < s->shifted
                                    ? &YYLR_SHIFTED(&s->stacks.owner->history, s->first + YY_CAST(size_t, at))->note
                                    : &yylr_peek(s->queue, YY_CAST(size_t, at - s->shifted))->note;
  *word = note->word;
  return note->length;
#else
  YY_USE(s);
  YY_USE(at);
  *word = "";
  return 0;
#endif
#endif
}

static int yylr_is_same_letter(char one, char other) {
  return one == other || ((one ^ other) == 32 && 'a' <= (one | 32) && (one | 32) <= 'z');
}

static size_t yylr_spelling_of(int token, const char **word) {
  size_t length = 0;
  for (*word = yylr_spelling[token]; (*word)[length];) length++;
  return length;
}

/* The same for the token at `at`. It is empty if neither the scanner nor the grammar says how that is written. */
YYLR_NOINLINE static size_t yylr_text_at(const yylr_search *s, int at, const char **word) {
  const size_t length = yylr_word(s, at, word);
  return length || !yylr_is_fixed[s->seen[at]] ? length : yylr_spelling_of(s->seen[at], word);
}

static int yylr_is_in_word(char letter) {
  return letter == '_' || ('0' <= letter && letter <= '9') || ('a' <= (letter | 32) && (letter | 32) <= 'z');
}

/* Whether the token at `at` and the next are known to be both words, or both punctuation. */
static int yylr_is_like_next(const yylr_search *s, int at) {
  const char *one, *other;
  return yylr_text_at(s, at, &one) && yylr_text_at(s, at + 1, &other) &&
         yylr_is_in_word(*one) == yylr_is_in_word(*other);
}

/* A letter is dropped, added or changed, or two are swapped. */
enum { YYLR_SLIP_OF_LETTER = 1, YYLR_SLIP_OF_ORDER };

/* The one slip that turns `token` into the `one` bytes at `found`, or 0. */
static int yylr_slip(const char *found, size_t one, int token) {
  const char *meant;
  size_t other = yylr_spelling_of(token, &meant), same = 0;
  for (; one && other && yylr_is_same_letter(*found, *meant); one--, other--, found++, meant++) same++;
  for (; one && other && yylr_is_same_letter(found[one - 1], meant[other - 1]); one--, other--) same++;
  if (one == 2 && other == 2)
    return yylr_is_same_letter(found[0], meant[1]) && yylr_is_same_letter(found[1], meant[0]) ? YYLR_SLIP_OF_ORDER : 0;
  return one <= 1 && other <= 1 && same ? YYLR_SLIP_OF_LETTER : 0;
}

/* Gives 1 if the word at `at` is such a slip, and 2 if that changes its first character. */
static int yylr_is_misspelt(const yylr_search *s, int at, int token) {
  const char *found;
  const size_t length = yylr_text_at(s, at, &found);
  return !yylr_slip(found, length, token) ? 0 : yylr_is_same_letter(*found, *yylr_spelling[token]) ? 1 : 2;
}

static int yylr_is_one_of(char mark, const char *marks) {
  while (*marks && *marks != mark) marks++;
  return *marks != '\0';
}

static int yylr_is_spelt_as_one_of(int token, const char *marks) {
  return yylr_is_one_of(*yylr_spelling[token], marks) && !yylr_spelling[token][1];
}

static int yylr_is_confused(const yylr_search *s, int at, int token) {
  const char *found;
  return yylr_is_spelt_as_one_of(token, YYLR_CONFUSABLE) && yylr_text_at(s, at, &found) == 1 &&
         yylr_is_one_of(*found, YYLR_CONFUSABLE);
}

/* Whether two tokens are of one kind, and written alike as far as that is known. */
YYLR_NOINLINE static int yylr_is_twin(const yylr_search *s, int at, int other) {
  const char *word, *twin;
  size_t length;
  if (other < 0 || other >= s->seen_count || at >= s->seen_count || s->seen[other] != s->seen[at]) return 0;
  length = yylr_text_at(s, at, &word);
  if (yylr_text_at(s, other, &twin) != length) return 0;
  while (length && word[length - 1] == twin[length - 1]) length--;
  return !length;
}

static int yylr_is_doubled(const yylr_search *s, int at) {
  const char *word;
  int before = at - 1;
#if XY_RESCANS && XY_SCAN_IMPLIES
  before -= s->rescans && at && s->seen[before] == YYSCAN_IMPLIED;
#endif
  return (yylr_is_fixed[s->seen[at]] || yylr_word(s, at, &word)) &&
         (yylr_is_twin(s, at, before) || yylr_is_twin(s, at, at + 1));
}

/* How often the text has these two or three tokens in a row. */
static int yylr_count_ngram(const yylr_search *s, const int *gram, int size) {
  int at, count = 0;
  for (at = 0; at + size <= s->seen_count; at++)
    count += s->seen[at] == gram[0] && s->seen[at + 1] == gram[1] && s->seen[at + size - 1] == gram[size - 1];
  return count;
}

/* Grows with the pairs and triples that an edit makes and the text lacks, and the pairs that it parts and the text has again. */
static int yylr_ngram_penalty(const yylr_search *s, int at, const int *added, int new_count, int next) {
  int made[6], penalty = 0, index, size;
  for (size = 2; size <= 3; size++) {
    int count = 0;
    for (index = at < size ? 0 : at + 1 - size; index < at; index++) made[count++] = s->seen[index];
    for (index = 0; index < new_count; index++) made[count++] = added[index];
    for (index = next; index < next + size - 1 && index < s->seen_count; index++) made[count++] = s->seen[index];
    for (index = 0; index + size <= count; index++)
      if (!yylr_count_ngram(s, made + index, size))
        penalty += YYLR_PENALTY_OF_NEW_PAIR * (size == 2) + YYLR_PENALTY_OF_NEW_TRIPLE * (size == 3);
  }
  for (index = at - (at > 0); index < next && index + 1 < s->seen_count; index++)
    penalty += YYLR_PENALTY_OF_LOST_PAIR * (yylr_count_ngram(s, s->seen + index, 2) > 1);
  return penalty;
}

static int yylr_penalty_of(const yylr_search *s, int change, int at, int token) {
  int penalty = YYLR_PENALTY_OF_NEW_TOKEN, index;
  for (index = 0; index < s->seen_count; index++)
    if (s->seen[index] == token) penalty = 0;
  if (change == YYLR_DELETE) {
    const int may_repeat = !yylr_is_fixed[token] || (yylr_closer[token] && !YYLR_IS_CLOSER(token));
    penalty = YYLR_PENALTY_OF_DELETION;
    if (yylr_is_doubled(s, at)) penalty = may_repeat ? YYLR_PENALTY_OF_REPETITION : YYLR_PENALTY_OF_SLIP;
    if (s->surplus_at == at) penalty = YYLR_PENALTY_OF_SLIP;
  } else if (change == YYLR_REPLACE && (index = yylr_is_misspelt(s, at, token)) != 0) {
    penalty = yylr_is_in_word(*yylr_spelling[token]) ? YYLR_PENALTY_OF_SLIP : YYLR_PENALTY_OF_OPERATOR_SLIP + penalty;
    penalty += YYLR_PENALTY_OF_INITIAL * (index - 1);
  } else if (change > YYLR_JOIN) penalty = YYLR_PENALTY_OF_SLIP;
  else if (change == YYLR_REPLACE)
    penalty += yylr_is_confused(s, at, token) ? YYLR_PENALTY_OF_CONFUSION : YYLR_PENALTY_OF_REPLACEMENT;
  else if (change == YYLR_SWAP) penalty = yylr_is_like_next(s, at) ? YYLR_PENALTY_OF_SWAP : YYLR_PENALTY_OF_MIXED_SWAP;
  else if (yylr_is_spelt_as_one_of(token, ",;")) penalty += YYLR_PENALTY_OF_SEPARATOR;
#if XY_RESCANS && XY_SCAN_INDENTS
  else if (s->rescans && token == YYSCAN_INDENT) penalty = YYLR_PENALTY_OF_SLIP;
#endif
  else if (YYLR_IS_CLOSER(token)) penalty = YYLR_PENALTY_OF_CLOSER;
  else penalty += yylr_is_fixed[token] ? YYLR_PENALTY_OF_INSERTION : YYLR_PENALTY_OF_INVENTION;
  return penalty + (s->error_at - at + YYLR_TOKENS_PER_PENALTY - 1) / YYLR_TOKENS_PER_PENALTY +
         YYLR_PENALTY_OF_COST * (yylr_cost[token] - 1);
}

/* Negative if the first is the likelier. */
static int yylr_compare_guesses(const yylr_guess *one, const yylr_guess *other) {
  return one->reach != other->reach ? other->reach - one->reach : one->penalty - other->penalty;
}

/* How far a trial must get to have passed the token at `at`. */
static int yylr_past(const yylr_search *s, int at) {
  return at + YYLR_CONFIRMATION < s->seen_count ? at + YYLR_CONFIRMATION : s->seen_count;
}

static void yylr_try_guess(yylr_search *s, long stack, int change, int at, int token, int least) {
  const int new_count = change == YYLR_SWAP ? 2 : change != YYLR_DELETE;
  const int next = at + YYLR_TAKEN(change);
  int added[2], index;
  long after = stack;
  yylr_guess guess;
  /* No token that %cost makes dearer than the search's own repair is edited. */
  if (YYLR_IS_SPENT(s) || YYLR_EDIT * yylr_cost[token] > s->best.cost) return;
  if (change == YYLR_REPLACE && YYLR_EDIT * yylr_cost[s->seen[at]] > s->best.cost) return;
#if XY_RESCANS
  /* No one has typed a token that has no text, though a line may be indented by mistake. */
  for (index = at; index < next && s->rescans; index++)
    if (s->bytes[index].start >= s->bytes[index].end && (change != YYLR_DELETE || !YYSCAN_IS_LAYOUT(token))) return;
#endif
  added[0] = change == YYLR_SWAP ? s->seen[at + 1] : token;
  added[1] = token;
  for (index = 0; index < new_count; index++)
    if ((after = yylr_feed(&s->stacks, after, added[index])) == YYLR_NO_STACK) return;
#if XY_FALLBACKS
  if (new_count == 1 && YYLR_IS_TAKEN_FOR_NAME(&s->stacks, stack, token, after)) return;
#endif
  guess.reach = yylr_reach_after(s, after, at, added, new_count, next);
  if (guess.reach < least || guess.reach < yylr_past(s, next)) return;
  guess.change = change;
  guess.at = at;
  guess.token = token;
  guess.penalty = yylr_penalty_of(s, change, at, token) + yylr_ngram_penalty(s, at, added, new_count, next);
  if (at == s->error_at && yylr_compare_guesses(&guess, &s->doable) < 0) s->doable = guess;
  if (s->guess_count && yylr_compare_guesses(&guess, s->guesses) < 0) s->guess_count = 0;
  /* More places for a closer leave no more doubt that it is missing. */
  if ((!s->guess_count || !yylr_compare_guesses(&guess, s->guesses)) &&
      s->guess_count < YYLR_MAX_NAMED + (change != YYLR_INSERT || !YYLR_IS_CLOSER(token)))
    s->guesses[s->guess_count++] = guess;
}

/* Whether the tokens from `at` on lead from `stack` to the one at the error. Notes the stack before each. */
static int yylr_leads_to_error(yylr_search *s, long stack, int at) {
  for (; at < s->error_at && stack != YYLR_NO_STACK; at++)
    stack = yylr_feed(&s->stacks, s->earlier[at] = stack, s->seen[at]);
  return stack == s->candidates[0].stack;
}

/* The stack before the first token that was seen, from the checkpoint before that. */
static long yylr_recall_stack(yylr_search *s) {
  const yylr_history *const history = &s->stacks.owner->history;
  const size_t number = history->count < YYLR_HISTORY ? 0 : history->count / YYLR_HISTORY - 1;
  const yylr_checkpoint_of_stack *const own = &history->checkpoints[number % 2];
  size_t serial = number * YYLR_HISTORY;
  long stack, index;
  if (!history->count || own->serial != serial || own->kept >= s->stacks.height) return YYLR_NO_STACK;
  /* On another state, those above would be no stack of this parser's. */
  if (s->stacks.real[own->kept] != own->base) return YYLR_NO_STACK;
  for (stack = own->kept, index = 0; index < own->count; index++)
    stack = yylr_intern(&s->stacks, stack, YYLR_STATE_AT(own->states + index));
  for (; serial < s->first && stack != YYLR_NO_STACK; serial++) {
    const int code = YYLR_SHIFTED(history, serial)->code;
    stack = yylr_feed(&s->stacks, stack, YYLR_TOKEN(code));
  }
  return stack;
}

/* Finds the stack before each of the last tokens, as far back as parsing them again leads to the one at the error.
   Gives the index of the first. */
static int yylr_find_earlier_stacks(yylr_search *s) {
  int start;
  if (yylr_leads_to_error(s, yylr_recall_stack(s), 0)) return 0;
  for (start = 0; start < s->shifted; start++) {
    const long depth = YY_CAST(long, YYLR_SHIFTED(&s->stacks.owner->history, s->first + YY_CAST(size_t, start))->depth);
    /* Without a checkpoint, what a token has caused to be reduced is undone by starting a little lower. */
    long below = depth < YYLR_MAX_UNDONE ? 0 : depth - YYLR_MAX_UNDONE;
    for (; below < depth && below < s->stacks.height; below++)
      if (yylr_leads_to_error(s, below, start)) return start;
  }
  return s->error_at;
}

/* A misspelling may be scanned in pieces: an operator back to front as two, and a word as text that nothing matches. */
static void yylr_try_joins(yylr_search *s, long stack, int at, int least) {
  char joined[YYLR_MAX_WORD];
  size_t length = 0;
  int end, index, has_invalid = 0;
  for (end = at; end < s->seen_count; end++) {
    const char *piece;
    size_t size = yylr_text_at(s, end, &piece);
    if (!size || length + size > YYLR_MAX_WORD || (end > at && !yylr_is_like_next(s, end - 1))) return;
    while (size--) joined[length++] = *piece++;
    has_invalid |= s->seen[end] == YYLR_UNDEFINED_TOKEN;
    for (index = 0; end > at && index != YYLR_INSERTABLE; index++) {
      const int slip = yylr_slip(joined, length, s->order[index]);
      if (yylr_is_in_word(*joined) ? has_invalid && slip : slip == YYLR_SLIP_OF_ORDER)
        yylr_try_guess(s, stack, YYLR_JOIN + end + 1 - at, at, s->order[index], least);
    }
  }
}

/* A wrong token that fitted is the last resort: it must spare the error at `furthest`, which all else runs into. */
static void yylr_try_earlier_replacements(yylr_search *s, int start, int furthest) {
  int at, index;
  if (furthest == s->seen_count) return;
  for (at = s->error_at - 1; at >= start && s->error_at - at <= YYLR_NEARBY; at--)
    for (index = 0; index != YYLR_INSERTABLE; index++)
      yylr_try_guess(s, s->earlier[at], YYLR_REPLACE, at, s->order[index], yylr_past(s, furthest));
}

/* Finds the guesses that get to `repaired` at least. */
static void yylr_find_guesses(yylr_search *s, int repaired) {
  const int start = yylr_find_earlier_stacks(s), *const seen = s->seen;
  const int least = repaired > yylr_past(s, s->error_at) ? repaired : yylr_past(s, s->error_at);
  int at, index;
  for (at = s->error_at; at >= start; at--) {
    const int back = s->error_at - at, is_near = back <= YYLR_NEARBY, found = seen[at];
    const long stack = back ? s->earlier[at] : s->candidates[0].stack;
    /* Beside its like, an edit is the same as one that was tried a place later. */
    if (found != YYLR_END_TOKEN && !(back && found == seen[at + 1]) &&
        (is_near || YYLR_IS_CLOSER(found) || yylr_is_doubled(s, at)))
      yylr_try_guess(s, stack, YYLR_DELETE, at, found, least);
    for (index = 0; index != YYLR_INSERTABLE; index++) {
      const int token = s->order[index];
      if ((token != found || !back) && (is_near || YYLR_IS_CLOSER(token)))
        yylr_try_guess(s, stack, YYLR_INSERT, at, token, least);
      if (found != YYLR_END_TOKEN && token != found &&
          (!back || yylr_is_misspelt(s, at, token) || yylr_is_confused(s, at, token)))
        yylr_try_guess(s, stack, YYLR_REPLACE, at, token, least);
    }
    if (at + 1 < s->seen_count && seen[at + 1] != found && seen[at + 1] != YYLR_END_TOKEN &&
        (is_near || yylr_is_like_next(s, at)))
      yylr_try_guess(s, stack, YYLR_SWAP, at, found, least);
    if (is_near) yylr_try_joins(s, stack, at, least);
  }
  yylr_try_earlier_replacements(s, start, s->guess_count ? s->guesses[0].reach : repaired);
}
