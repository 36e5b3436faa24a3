/* Matches one token from the tables. This is the whole scanner; the fast path in yylex does its
   most common cases. States and patterns count from 1. */

XY_SCAN_TABLES

/* What yyscan_match gives besides a pattern. */
enum { YYMATCH_ERROR = 0, YYMATCH_END = -1, YYMATCH_WAIT = -2 };

/* The class that stands for the end of the input, and the length of a row of a table. */
#define YYSCAN_END_CLASS YYSCAN_CLASSES
#define YYSCAN_ROW (YYSCAN_CLASSES + 1)

/* The pattern that wins if the token ends in yystate before a byte of yyclass, or 0. */
static int yyscan_winner(int yystate, int yyclass) {
  int yypattern = yyscan_accept[yystate];
#if XY_SCAN_ASSERTIONS
  if (YYSCAN_PATTERNS < yypattern)
    return yyscan_accept_before[(yypattern - YYSCAN_PATTERNS - 1) * YYSCAN_ROW + yyclass];
#else
  YY_USE(yyclass);
#endif
  return yypattern;
}

/* Whether the next byte can change what is matched. */
static int yyscan_is_open(int yystate) {
  int yyclass;
  for (yyclass = 0; yyclass < YYSCAN_CLASSES; yyclass++)
    if (yyscan_next[yystate * YYSCAN_ROW + yyclass]) return 1;
  return !yyscan_accept[yystate] || YYSCAN_PATTERNS < yyscan_accept[yystate];
}

/* Dead ends. The longest match may read far past the token that it finds, and then again for the
   next token. Remembering where that led nowhere keeps the time linear (Reps 1998). */

#define YYSCAN_ROW_BYTES (YYSCAN_STATES / 8 + 1)
/* Rows are far enough apart to take no more room than the text. */
#define YYSCAN_STRIDE (YYSCAN_ROW_BYTES / 32 * 32 + 32)

static int yyscan_is_dead_end(const yyscanner *yyscan, int yystate, size_t yyoffset) {
  size_t yyrow = yyoffset / YYSCAN_STRIDE - yyscan->yyfirst_row;
  return (yyoffset % YYSCAN_STRIDE == 0 && yyrow < yyscan->yyrows
          && yyscan->yydead_ends[yyrow * YYSCAN_ROW_BYTES + YY_CAST(size_t, yystate) / 8] >> yystate % 8 & 1);
}

/* Makes rows for the offsets from yystart to yyend, and drops those before. */
static int yyscan_make_rows(yyscanner *yyscan, size_t yystart, size_t yyend) {
  size_t yydropped = yystart / YYSCAN_STRIDE - yyscan->yyfirst_row;
  size_t yyrows = 2 * ((yyend - yystart) / YYSCAN_STRIDE + 2);
  unsigned char *yybits;
  if (yyend / YYSCAN_STRIDE - yyscan->yyfirst_row < yyscan->yyrows) return 1;
  yybits = YY_CAST(unsigned char *, yyscan_allocate(yyscan, yyrows, YYSCAN_ROW_BYTES));
  if (!yybits) return 0;
  memset(yybits, 0, yyrows * YYSCAN_ROW_BYTES);
  if (yydropped < yyscan->yyrows)
    memcpy(yybits, yyscan->yydead_ends + yydropped * YYSCAN_ROW_BYTES,
           (yyscan->yyrows - yydropped) * YYSCAN_ROW_BYTES);
  yyscan_release(yyscan->yydead_ends);
  yyscan->yydead_ends = yybits;
  yyscan->yyfirst_row += yydropped;
  yyscan->yyrows = yyrows;
  return 1;
}

/* Goes over the match again, and marks the states that came after its best result. */
static void yyscan_mark_dead_ends(yyscanner *yyscan) {
  size_t yystart = yyscan_offset(yyscan, yyscan->yycursor), yyread = 0;
  int yystate = yyscan_start[YYSCAN_MODE];
  if (!yyscan_make_rows(yyscan, yystart, yystart + yyscan->yyread)) return;
  while (yyread < yyscan->yyread) {
    yystate = yyscan_next[yystate * YYSCAN_ROW + yyscan_class[yyscan->yycursor[yyread++]]];
    if (yyscan->yybest_length < yyread && (yystart + yyread) % YYSCAN_STRIDE == 0) {
      size_t yyrow = (yystart + yyread) / YYSCAN_STRIDE - yyscan->yyfirst_row;
      yyscan->yydead_ends[yyrow * YYSCAN_ROW_BYTES + YY_CAST(size_t, yystate) / 8] |=
          YY_CAST(unsigned char, 1 << yystate % 8);
    }
  }
  if (yyscan->yydead_ends_limit < yystart + yyread) yyscan->yydead_ends_limit = yystart + yyread;
}

/* Runs the automaton over the text at hand. Returns 0 if it needs more. */
static int yyscan_run(yyscanner *yyscan) {
  const unsigned char *yytext = yyscan->yycursor;
  size_t yylength = YY_CAST(size_t, yyscan->yylimit - yytext), yystart = yyscan_offset(yyscan, yytext);
  size_t yyread = yyscan->yyread;
  int yystate = yyscan->yystate, yyis_done = 1;
  for (;; yyread++) {
    int yyclass = yyread < yylength ? yyscan_class[yytext[yyread]] : YYSCAN_END_CLASS;
    int yypattern = yyscan_winner(yystate, yyclass), yynext = yyscan_next[yystate * YYSCAN_ROW + yyclass];
    if (yyread == yylength && !yyscan->yyis_whole && yyscan_is_open(yystate)) {
      yyis_done = 0;
      break;
    }
    if (yypattern) {
      yyscan->yybest = yypattern;
      yyscan->yybest_length = yyread;
    } else if (yyscan->yybest && yyscan_is_dead_end(yyscan, yystate, yystart + yyread)) {
      break;
    }
    if (!yynext) break;
    yystate = yynext;
  }
  yyscan->yystate = yystate;
  yyscan->yyread = yyread;
  return yyis_done;
}

#if XY_SCAN_UTF8 || XY_DIAGNOSTICS || XY_TREE
/* How many bytes of the yylength at yytext begin a character; *yysize is how many it takes. */
static size_t yyscan_character(const unsigned char *yytext, size_t yylength, size_t *yysize) {
  int yylead = yytext[0];
  int yylow = yylead == 0xE0 ? 0xA0 : yylead == 0xF0 ? 0x90 : 0x80;
  int yyhigh = yylead == 0xED ? 0x9F : yylead == 0xF4 ? 0x8F : 0xBF;
  size_t yyvalid = 1;
  *yysize = yylead < 0xC2 || 0xF4 < yylead ? 1 : yylead < 0xE0 ? 2 : yylead < 0xF0 ? 3 : 4;
  for (; yyvalid < *yysize && yyvalid < yylength; yyvalid++, yylow = 0x80, yyhigh = 0xBF)
    if (yytext[yyvalid] < yylow || yyhigh < yytext[yyvalid]) break;
  return yyvalid;
}

#endif
#if XY_SCAN_UTF8
/* Passes over a byte-order mark at the start of the input. Returns 0 if it needs more text to tell. */
static int yyscan_skip_mark(yyscanner *yyscan) {
  size_t yylength = YY_CAST(size_t, yyscan->yylimit - yyscan->yycursor);
  if (yyscan_offset(yyscan, yyscan->yycursor) != 0) return 1;
  if (memcmp(yyscan->yycursor, "\357\273\277", yylength < 3 ? yylength : 3) != 0) return 1;
  if (yylength < 3) return yyscan->yyis_whole;
  yyscan->yytoken = yyscan->yycursor += 3;
  return 1;
}

#endif
/* An error covers the text that could have begun a token, and at least a byte. It never ends inside
   a character. Returns its length, or 0 if it needs more text to tell. */
static size_t yyscan_error_length(const yyscanner *yyscan) {
  size_t yyend = yyscan->yyread ? yyscan->yyread : 1;
#if XY_SCAN_UTF8
  size_t yylength = YY_CAST(size_t, yyscan->yylimit - yyscan->yycursor), yylead = yyend - 1, yyvalid, yysize;
  while (0 < yylead && yyend - yylead < 3 && (yyscan->yycursor[yylead] & 0xC0) == 0x80) yylead--;
  yyvalid = yyscan_character(yyscan->yycursor + yylead, yylength - yylead, &yysize);
  if (yyvalid == yysize && yyend < yylead + yysize) return yylead + yysize;
  if (yyvalid < yysize && yylead + yyvalid == yylength && !yyscan->yyis_whole) return 0;
#endif
  return yyend;
}

/* Stops the scanner at the byte-order mark of UTF-16. Returns 0 if it needs more text to tell. */
static int yyscan_refuse_utf16(yyscanner *yyscan) {
  const unsigned char *const yyp = yyscan->yycursor;
  if (yyscan_offset(yyscan, yyp) != 0 || yyp[0] < 0xFE) return 1;
  if (yyp + 1 == yyscan->yylimit) return yyscan->yyis_whole;
  if (yyp[1] == (yyp[0] ^ 1)) yyscan_fail(yyscan, "the input is UTF-16; save it as UTF-8");
  return 1;
}

#if XY_CHECKS_ENCODING
/* The code of the first error that a byte which is not UTF-8 has caused. No table has it, so the driver takes
   its slow path, gives the message, and goes on as for YYUNDEF. */
#define YYSCAN_NOT_UTF8 YY_CAST(int, ~0U >> 1)
#define YYSCAN_BAD_BYTE (YYSCAN_OWN->yybad_byte)

/* Whether the last match, an error, has the first such byte in it or just after it. If so, writes the message. */
static int yyscan_note_bad_byte(yyscanner *yyscan) {
  static const char yymessage[] = "the input is not UTF-8, at the byte 0x??";
  const unsigned char *yyp = yyscan->yytoken;
  size_t yysize;
  for (; !*yyscan->yybad_byte && yyp <= yyscan->yycursor && yyp < yyscan->yylimit; yyp += yysize) {
    const size_t yyleft = YY_CAST(size_t, yyscan->yylimit - yyp), yyvalid = yyscan_character(yyp, yyleft, &yysize);
    if (yyvalid < yysize && yyvalid == yyleft && !yyscan->yyis_whole) break;
    if (*yyp < 0x80 || (yysize > 1 && yyvalid == yysize)) continue;
    memcpy(yyscan->yybad_byte, yymessage, sizeof yymessage);
    yyscan->yybad_byte[sizeof yymessage - 3] = "0123456789ABCDEF"[*yyp >> 4];
    yyscan->yybad_byte[sizeof yymessage - 2] = "0123456789ABCDEF"[*yyp & 15];
    return 1;
  }
  return 0;
}

#endif
/* Matches a token within the text at hand. */
static int yyscan_try(yyscanner *yyscan) {
  size_t yylength;
  if (!yyscan->yystate) {
#if XY_SCAN_UTF8
    if (!yyscan_skip_mark(yyscan)) return YYMATCH_WAIT;
#endif
    if (yyscan->yycursor == yyscan->yylimit) return yyscan->yyis_whole ? YYMATCH_END : YYMATCH_WAIT;
    yyscan->yystate = yyscan_start[YYSCAN_MODE];
    yyscan->yybest = YYMATCH_ERROR;
    yyscan->yyread = 0;
  }
  if (!yyscan_run(yyscan) || (!yyscan->yybest && !yyscan_refuse_utf16(yyscan))) return YYMATCH_WAIT;
  yylength = yyscan->yybest ? yyscan->yybest_length : yyscan_error_length(yyscan);
  if (!yylength) return YYMATCH_WAIT;
  if (yylength + YYSCAN_STRIDE < yyscan->yyread) yyscan_mark_dead_ends(yyscan);
  yyscan->yystate = 0;
  yyscan->yycursor += yylength;
  return yyscan->yybest;
}

#ifdef __GNUC__
#define YYSCAN_APART __attribute((__noinline__))
#else
#define YYSCAN_APART
#endif

/* Makes [yytoken, yycursor) the next match, and returns its pattern. */
YYSCAN_APART static int yyscan_match(yyscanner *yyscan) {
  int yypattern;
#if !XY_PURE
  /* As with flex, a program may set yyin to another stream once one has ended. */
  if (yyscan->yyis_finished && yyin) {
    if (yyin != yyscan->yystream || (yyscan->yysource == YYFROM_STREAM && !feof(yyin))) yyscan_clear(yyscan);
  }
#endif
  if (!yyscan->yybase) yyscan_restart(yyscan, YYFROM_STREAM, "", 0);
  yyscan->yytoken = yyscan->yycursor;
  do {
#if XY_DIAGNOSTICS
    /* An error shows the whole of its line. */
    while (yyscan->yybase < yyscan->yylimit && yyscan->yylimit[-1] != '\n' && !yyscan->yyis_whole
           && !yyscan->yyfailure && yyscan_fill(yyscan))
      continue;
#endif
    yypattern = yyscan->yyfailure ? YYMATCH_END : yyscan_try(yyscan);
  } while (yypattern == YYMATCH_WAIT && yyscan_fill(yyscan));
  yyscan->yysafe = yyscan->yybase;
  if (yyscan->yyfailure) return YYMATCH_END;
  /* The fast path cannot resume a match, and knows nothing of dead ends. */
  if (yypattern != YYMATCH_WAIT && YYSCAN_MARGIN < yyscan->yylimit - yyscan->yycursor
      && yyscan->yydead_ends_limit <= yyscan_offset(yyscan, yyscan->yycursor))
    yyscan->yysafe = yyscan->yylimit - YYSCAN_MARGIN;
  return yypattern;
}
