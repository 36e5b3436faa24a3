/* Matches one token from the tables. This is the whole scanner; the fast path in yylex does its
   most common cases. */

/* What yyscan_match gives besides a pattern. */
enum { YYMATCH_ERROR = 0, YYMATCH_END = -1, YYMATCH_WAIT = -2 };

/* The pattern that wins if the token ends in `state` before `next`, which is null at the end of the input. */
static int yyscan_winner(unsigned state, const unsigned char *next) {
  const int pattern = YYSCAN_RULE_OF(state);
#if XY_SCAN_ASSERTIONS
  const int column = next ? yyscan_class[*next] : YYSCAN_CLASSES;
  if (YYSCAN_RULES < pattern) return yyscan_accept_before[(pattern - YYSCAN_RULES - 1) * (YYSCAN_CLASSES + 1) + column];
#else
  YY_USE(next);
#endif
  return pattern;
}

/* Dead ends. The longest match may read far past the token that it finds, and then again for the
   next token. Remembering where that led nowhere keeps the time linear (Reps 1998). */

#define YYSCAN_ROW_BYTES (YYSCAN_STATES / 8 + 1)
/* Rows are far enough apart to take no more room than the text. */
#define YYSCAN_STRIDE (YYSCAN_ROW_BYTES / 32 * 32 + 32)

#if XY_SCAN_CONTESTS
#define YYSCAN_LAST_MATCH (yyscan->last_match > yyscan->best_length ? yyscan->last_match : yyscan->best_length)
#else
#define YYSCAN_LAST_MATCH yyscan->best_length
#endif

static int yyscan_is_dead_end(const yyscanner *yyscan, unsigned state, size_t offset) {
  size_t row = offset / YYSCAN_STRIDE - yyscan->first_row;
  return (offset % YYSCAN_STRIDE == 0 && row < yyscan->rows &&
          yyscan->dead_ends[row * YYSCAN_ROW_BYTES + state / 8] >> state % 8 & 1);
}

/* Makes rows for the offsets from `start` to `end`, and drops those before. */
static int yyscan_make_rows(yyscanner *yyscan, size_t start, size_t end) {
  size_t dropped = start / YYSCAN_STRIDE - yyscan->first_row;
  size_t rows = 2 * ((end - start) / YYSCAN_STRIDE + 2);
  unsigned char *bits;
  if (end / YYSCAN_STRIDE - yyscan->first_row < yyscan->rows) return 1;
  bits = YY_CAST(unsigned char *, yyscan_allocate(yyscan, rows, YYSCAN_ROW_BYTES));
  if (!bits) return 0;
  memset(bits, 0, rows * YYSCAN_ROW_BYTES);
  if (dropped < yyscan->rows)
    memcpy(bits, yyscan->dead_ends + dropped * YYSCAN_ROW_BYTES, (yyscan->rows - dropped) * YYSCAN_ROW_BYTES);
  yyscan_release(yyscan->dead_ends);
  yyscan->dead_ends = bits;
  yyscan->first_row += dropped;
  yyscan->rows = rows;
  return 1;
}

/* Goes over the match again, and marks the states that came after its best result. */
static void yyscan_mark_dead_ends(yyscanner *yyscan) {
  size_t start = yyscan_offset(yyscan, yyscan->cursor), read = 0;
  unsigned state = yyscan_start[YYSCAN_MODE];
  if (!yyscan_make_rows(yyscan, start, start + yyscan->read)) return;
  while (read < yyscan->read) {
    state = yyscan_next(state, yyscan->cursor[read++]);
    if (YYSCAN_LAST_MATCH < read && (start + read) % YYSCAN_STRIDE == 0) {
      size_t row = (start + read) / YYSCAN_STRIDE - yyscan->first_row;
      yyscan->dead_ends[row * YYSCAN_ROW_BYTES + state / 8] |= YY_CAST(unsigned char, 1 << state % 8);
    }
  }
  if (yyscan->dead_ends_limit < start + read) yyscan->dead_ends_limit = start + read;
}

#if XY_SCAN_CONTESTS
/* The pattern that wins a state's contest, or 0. Gives -1 if none can from there on. */
static int yyscan_contend(yyscanner *yyscan, int contest) {
  const size_t index = YY_CAST(size_t, contest - YYSCAN_PATTERNS - 1);
  return yyscan_guard[index] && !yyscan_passes(yyscan, yyscan_guard[index]) ? -1 : yyscan_decide(yyscan, contest);
}

#endif
/* Runs the automaton over the text at hand. Returns 0 if it needs more. */
static int yyscan_run(yyscanner *yyscan) {
  const unsigned char *yytext = yyscan->cursor;
  size_t length = YY_CAST(size_t, yyscan->limit - yytext), start = yyscan_offset(yyscan, yytext);
  size_t read = yyscan->read;
  unsigned state = yyscan->state;
  int is_done = 1;
#if XY_SCAN_CONTESTS
  int contest = 0, winner = 0;
#endif
  for (;; read++) {
    int pattern = yyscan_winner(state, read < length ? yytext + read : YY_NULLPTR);
    const unsigned next = read < length ? yyscan_next(state, yytext[read]) : 0;
#if XY_SCAN_CONTESTS
    if (pattern > YYSCAN_PATTERNS) {
      if (pattern != contest) winner = yyscan_contend(yyscan, contest = pattern);
      /* In another context it might go on, or match, so this is no dead end. */
      if (winner || yyscan_listed[yyscan_rivals[contest - YYSCAN_PATTERNS - 1]]) yyscan->last_match = read;
      if (winner < 0) break;
      pattern = winner;
    }
#endif
    if (read == length && !yyscan->is_whole && !YYSCAN_IS_FINAL(state)) {
      is_done = 0;
      break;
    }
    if (pattern) {
      yyscan->best = pattern;
      yyscan->best_length = read;
    } else if (yyscan->best && yyscan_is_dead_end(yyscan, state, start + read)) {
      break;
    }
    if (!next) break;
    state = next;
  }
  yyscan->state = state;
  yyscan->read = read;
  return is_done;
}

#if XY_SCAN_UTF8 || XY_DIAGNOSTICS || XY_TREE
/* How many bytes of the `length` at yytext begin a character; *`size` is how many it takes. */
static size_t yyscan_character(const unsigned char *yytext, size_t length, size_t *size) {
  int lead = yytext[0];
  int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  size_t valid = 1;
  *size = lead < 0xC2 || 0xF4 < lead ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  for (; valid < *size && valid < length; valid++, low = 0x80, high = 0xBF)
    if (yytext[valid] < low || high < yytext[valid]) break;
  return valid;
}

#endif
#if XY_SCAN_UTF8
/* Passes over a byte-order mark at the start of the input. Returns 0 if it needs more text to tell. */
static int yyscan_skip_mark(yyscanner *yyscan) {
  size_t length = YY_CAST(size_t, yyscan->limit - yyscan->cursor);
  if (yyscan_offset(yyscan, yyscan->cursor) != 0) return 1;
  if (memcmp(yyscan->cursor, "\357\273\277", length < 3 ? length : 3) != 0) return 1;
  if (length < 3) return yyscan->is_whole;
  yyscan->token = yyscan->cursor += 3;
  return 1;
}

#endif
/* An error covers the text that could have begun a token, and at least a byte. It never ends inside
   a character. Returns its length, or 0 if it needs more text to tell. */
static size_t yyscan_error_length(const yyscanner *yyscan) {
  size_t end = yyscan->read ? yyscan->read : 1;
#if XY_SCAN_UTF8
  size_t length = YY_CAST(size_t, yyscan->limit - yyscan->cursor), lead = end - 1, valid, size;
  while (0 < lead && end - lead < 3 && (yyscan->cursor[lead] & 0xC0) == 0x80) lead--;
  valid = yyscan_character(yyscan->cursor + lead, length - lead, &size);
  if (valid == size && end < lead + size) return lead + size;
  if (valid < size && lead + valid == length && !yyscan->is_whole) return 0;
#endif
  return end;
}

/* Stops the scanner at the byte-order mark of UTF-16. Returns 0 if it needs more text to tell. */
static int yyscan_refuse_utf16(yyscanner *yyscan) {
  const unsigned char *const p = yyscan->cursor;
  if (yyscan_offset(yyscan, p) != 0 || p[0] < 0xFE) return 1;
  if (p + 1 == yyscan->limit) return yyscan->is_whole;
  if (p[1] == (p[0] ^ 1)) yyscan_fail(yyscan, "the input is UTF-16; save it as UTF-8");
  return 1;
}

#if XY_CHECKS_ENCODING
/* The code of the first error that a byte which is not UTF-8 has caused. No table has it, so the driver takes
   its slow path, gives the message, and goes on as for YYUNDEF. */
#define YYSCAN_NOT_UTF8 YY_CAST(int, ~0U >> 1)
#define YYSCAN_BAD_BYTE (YYSCAN_OWN->bad_byte)

/* Whether the last match, an error, has the first such byte in it or just after it. If so, writes the message. */
static int yyscan_note_bad_byte(yyscanner *yyscan) {
  static const char message[] = "the input is not UTF-8, at the byte 0x??";
  const unsigned char *p = yyscan->token;
  size_t size;
  for (; !*yyscan->bad_byte && p <= yyscan->cursor && p < yyscan->limit; p += size) {
    const size_t left = YY_CAST(size_t, yyscan->limit - p), valid = yyscan_character(p, left, &size);
    if (valid < size && valid == left && !yyscan->is_whole) break;
    if (*p < 0x80 || (size > 1 && valid == size)) continue;
    memcpy(yyscan->bad_byte, message, sizeof message);
    yyscan->bad_byte[sizeof message - 3] = "0123456789ABCDEF"[*p >> 4];
    yyscan->bad_byte[sizeof message - 2] = "0123456789ABCDEF"[*p & 15];
    return 1;
  }
  return 0;
}

#endif
/* Matches a token within the text at hand. */
static int yyscan_try(yyscanner *yyscan) {
  size_t length;
  if (!yyscan->state) {
#if XY_SCAN_UTF8
    if (!yyscan_skip_mark(yyscan)) return YYMATCH_WAIT;
#endif
    if (yyscan->cursor == yyscan->limit) return yyscan->is_whole ? YYMATCH_END : YYMATCH_WAIT;
    yyscan->state = yyscan_start[YYSCAN_MODE];
    yyscan->best = YYMATCH_ERROR;
    yyscan->read = 0;
#if XY_SCAN_CONTESTS
    yyscan->last_match = 0;
#endif
  }
  if (!yyscan_run(yyscan)) return YYMATCH_WAIT;
#if XY_SCAN_CONTESTS
  /* If no pattern that competes matches, one that does not fit may, so that the error can name a token. */
  if (!yyscan->best && !yyscan->tries_all && yyscan->last_match) {
    yyscan->tries_all = 1;
    yyscan->state = yyscan_start[YYSCAN_MODE];
    yyscan->read = 0;
    if (!yyscan_run(yyscan)) return YYMATCH_WAIT;
  }
#endif
  if (!yyscan->best && !yyscan_refuse_utf16(yyscan)) return YYMATCH_WAIT;
  length = yyscan->best ? yyscan->best_length : yyscan_error_length(yyscan);
  if (!length) return YYMATCH_WAIT;
  if (length + YYSCAN_STRIDE < yyscan->read) yyscan_mark_dead_ends(yyscan);
#if XY_SCAN_CONTESTS
  yyscan->tries_all = 0;
#endif
  yyscan->state = 0;
  yyscan->cursor += length;
  return yyscan->best;
}

/* Makes [`token`, `cursor`) the next match, and returns its pattern. */
YYLR_NOINLINE static int yyscan_match(yyscanner *yyscan) {
  int pattern;
#if !XY_PURE
  /* As with flex, a program may set yyin to another stream once one has ended. */
  if (yyscan->is_finished && yyin) {
    if (yyin != yyscan->stream || (yyscan->source == YYFROM_STREAM && !feof(yyin))) yyscan_clear(yyscan);
  }
#endif
  if (!yyscan->base) yyscan_restart(yyscan, YYFROM_STREAM, "", 0);
  yyscan->token = yyscan->cursor;
  do {
#if XY_DIAGNOSTICS
    /* An error shows the whole of its line. */
    while (yyscan->base < yyscan->limit && yyscan->limit[-1] != '\n' && !yyscan->is_whole && !yyscan->failure &&
           yyscan_fill(yyscan))
      continue;
#endif
    pattern = yyscan->failure ? YYMATCH_END : yyscan_try(yyscan);
  } while (pattern == YYMATCH_WAIT && yyscan_fill(yyscan));
  yyscan->safe = yyscan->base;
  if (yyscan->failure) return YYMATCH_END;
  /* The fast path cannot resume a match, and knows nothing of dead ends. */
  if (pattern == YYMATCH_WAIT || yyscan_offset(yyscan, yyscan->cursor) < yyscan->dead_ends_limit) return pattern;
  if (yyscan->is_padded) yyscan->safe = yyscan->limit + 1;
  else if (YYSCAN_MARGIN < yyscan->limit - yyscan->cursor) yyscan->safe = yyscan->limit - YYSCAN_MARGIN;
  return pattern;
}
