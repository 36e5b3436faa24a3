/* Says which mistake a person has most likely made. It tries the single edits that people need, at the bad token and
   some way before it, and ranks those that parse furthest by their kind and by how well they fit the text around. */

/* Gives the length of the text of the token at `at`, or 0 if that is not known. */
static size_t yylr_word(const yylr_search *s, int at, const char **word) {
#if XY_TREE
  const yylr_repair_state *const repair = s->stacks.owner;
  const YYSTYPE span = at < s->shifted ? YYLR_SHIFTED(&repair->history, s->first + YY_CAST(size_t, at))->value
                                       : yylr_peek(s->queue, YY_CAST(size_t, at - s->shifted))->value;
  const size_t length = YYTREE_IS_INSERTED(span) ? 0 : span.end - span.start;
  *word = length ? YY_REINTERPRET_CAST(const char *, repair->input) + span.start : "";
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
static size_t yylr_text_at(const yylr_search *s, int at, const char **word) {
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

/* Whether one slip turns `token` into the word at `at`: a letter dropped, added or changed, or two swapped.
   Gives 1 if so, and 2 if that changes its first character. */
static int yylr_is_misspelt(const yylr_search *s, int at, int token) {
  const char *found, *meant;
  size_t one = yylr_text_at(s, at, &found), other = yylr_spelling_of(token, &meant), same = 0;
  const int verdict = one && yylr_is_same_letter(*found, *meant) ? 1 : 2;
  for (; one && other && yylr_is_same_letter(*found, *meant); one--, other--, found++, meant++) same++;
  for (; one && other && yylr_is_same_letter(found[one - 1], meant[other - 1]); one--, other--) same++;
  if (one == 2 && other == 2)
    return yylr_is_same_letter(found[0], meant[1]) && yylr_is_same_letter(found[1], meant[0]) ? verdict : 0;
  return one <= 1 && other <= 1 && same ? verdict : 0;
}

static int yylr_is_doubled(const yylr_search *s, int at) {
  const char *word, *twin;
  const size_t length = yylr_word(s, at, &word);
  int other;
  for (other = at - 1; other <= at + 1 && (length || yylr_is_fixed[s->seen[at]]); other += 2) {
    size_t same = 0;
    if (other < 0 || other >= s->seen_count || s->seen[other] != s->seen[at]) continue;
    if (yylr_word(s, other, &twin) != length) continue;
    while (same < length && word[same] == twin[same]) same++;
    if (same == length) return 1;
  }
  return 0;
}

static int yylr_count_pair(const yylr_search *s, const int *pair) {
  int at, count = 0;
  for (at = 0; at + 1 < s->seen_count; at++) count += s->seen[at] == pair[0] && s->seen[at + 1] == pair[1];
  return count;
}

/* Grows with the pairs of neighbours that an edit makes and the text lacks, and those that it parts and the text has again. */
static int yylr_bigram_penalty(const yylr_search *s, int at, const int *added, int new_count, int next) {
  int made[4], count = 0, penalty = 0, index;
  if (at) made[count++] = s->seen[at - 1];
  for (index = 0; index < new_count; index++) made[count++] = added[index];
  if (next < s->seen_count) made[count++] = s->seen[next];
  for (index = 0; index + 1 < count; index++) penalty += YYLR_PENALTY_OF_NEW_PAIR * !yylr_count_pair(s, made + index);
  for (index = at - (at > 0); index < next && index + 1 < s->seen_count; index++)
    penalty += YYLR_PENALTY_OF_LOST_PAIR * (yylr_count_pair(s, s->seen + index) > 1);
  return penalty;
}

static int yylr_penalty_of(const yylr_search *s, int change, int at, int token) {
  int penalty = YYLR_PENALTY_OF_NEW_TOKEN, index;
  for (index = 0; index < s->seen_count; index++)
    if (s->seen[index] == token) penalty = 0;
  if (change == YYLR_DELETE)
    penalty = yylr_is_doubled(s, at) || s->surplus_at == at ? YYLR_PENALTY_OF_SLIP : YYLR_PENALTY_OF_DELETION;
  else if (change == YYLR_REPLACE && yylr_is_misspelt(s, at, token))
    penalty = YYLR_PENALTY_OF_SLIP + YYLR_PENALTY_OF_INITIAL * (yylr_is_misspelt(s, at, token) - 1);
  else if (change == YYLR_REPLACE) penalty += YYLR_PENALTY_OF_REPLACEMENT;
  else if (change == YYLR_SWAP) penalty = yylr_is_like_next(s, at) ? YYLR_PENALTY_OF_SWAP : YYLR_PENALTY_OF_MIXED_SWAP;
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
  const int next = at + (change == YYLR_SWAP ? 2 : change != YYLR_INSERT);
  int added[2], index;
  long after = stack;
  yylr_guess guess;
  /* No token that %cost makes dearer than the search's own repair is edited. */
  if (YYLR_IS_SPENT(s) || YYLR_EDIT * yylr_cost[token] > s->best.cost) return;
  if (change == YYLR_REPLACE && YYLR_EDIT * yylr_cost[s->seen[at]] > s->best.cost) return;
  added[0] = change == YYLR_SWAP ? s->seen[at + 1] : token;
  added[1] = token;
  for (index = 0; index < new_count; index++)
    if ((after = yylr_feed(&s->stacks, after, added[index])) == YYLR_NO_STACK) return;
#if XY_FALLBACKS
  if (new_count == 1 && YYLR_IS_TAKEN_FOR_NAME(&s->stacks, stack, token, after)) return;
#endif
  guess.reach = yylr_reach(&s->stacks, after, s->seen, s->seen_count, next);
  if (guess.reach < least || guess.reach < yylr_past(s, next)) return;
  guess.change = change;
  guess.at = at;
  guess.token = token;
  guess.penalty = yylr_penalty_of(s, change, at, token) + yylr_bigram_penalty(s, at, added, new_count, next);
  if (at == s->error_at && yylr_compare_guesses(&guess, &s->doable) < 0) s->doable = guess;
  if (s->guess_count && yylr_compare_guesses(&guess, s->guesses) < 0) s->guess_count = 0;
  if ((!s->guess_count || !yylr_compare_guesses(&guess, s->guesses)) && s->guess_count <= YYLR_MAX_NAMED)
    s->guesses[s->guess_count++] = guess;
}

/* Finds the stack before each of the last tokens, as far back as parsing them again from the real stack leads to the
   one at the error. Gives the index of the first. */
static int yylr_find_earlier_stacks(yylr_search *s) {
  int start, at;
  for (start = 0; start < s->shifted; start++) {
    const long depth = YY_CAST(long, YYLR_SHIFTED(&s->stacks.owner->history, s->first + YY_CAST(size_t, start))->depth);
    /* What a token has caused to be reduced is undone by starting a little lower. */
    long below = depth < YYLR_MAX_UNDONE ? 0 : depth - YYLR_MAX_UNDONE;
    for (; below < depth && below < s->stacks.height; below++) {
      long stack = below;
      for (at = start; at < s->error_at && stack != YYLR_NO_STACK; at++)
        stack = yylr_feed(&s->stacks, s->earlier[at] = stack, s->seen[at]);
      if (stack == s->candidates[0].stack) return start;
    }
  }
  return s->error_at;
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
      if (found != YYLR_END_TOKEN && token != found && (!back || yylr_is_misspelt(s, at, token)))
        yylr_try_guess(s, stack, YYLR_REPLACE, at, token, least);
    }
    if (is_near && at + 1 < s->seen_count && seen[at + 1] != found && seen[at + 1] != YYLR_END_TOKEN)
      yylr_try_guess(s, stack, YYLR_SWAP, at, found, least);
  }
  yylr_try_earlier_replacements(s, start, s->guess_count ? s->guesses[0].reach : repaired);
}
