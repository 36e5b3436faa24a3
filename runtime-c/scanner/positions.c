/* Lines and columns from offsets, for a text that is kept whole. */

/* Both count from 0. */
YYLR_BEGIN_TYPES
typedef struct {
  unsigned line, column;
} yyscan_position;
YYLR_END_TYPES

#define YYSCAN_VECTOR_BLOCK 128
#if XY_SCAN_UTF8
#define YYSCAN_BEGINS_COLUMN(byte) (((byte)&0xC0) != 0x80)
#else
#define YYSCAN_BEGINS_COLUMN(byte) 1
#endif

/* How many of the bytes equal `value` in the bits of `mask`. */
static unsigned yyscan_count_bytes(const unsigned char *p, size_t length, unsigned char mask, unsigned char value) {
  unsigned count = 0, at;
  for (; length >= YYSCAN_VECTOR_BLOCK; p += YYSCAN_VECTOR_BLOCK, length -= YYSCAN_VECTOR_BLOCK) {
    /* Compilers make vectors of a loop that is this plain. */
    unsigned char some = 0;
    for (at = 0; at < YYSCAN_VECTOR_BLOCK; at++) some = YY_CAST(unsigned char, some + ((p[at] & mask) == value));
    count += some;
  }
  while (length--) count += (p[length] & mask) == value;
  return count;
}

/* Gives the position of the offset `to`, from that of `from`. */
static yyscan_position yyscan_advance(yyscan_position at, const unsigned char *yytext, size_t from, size_t to) {
#if XY_SCAN_UTF8
  /* A byte-order mark takes no column. */
  if (YYLR_UNLIKELY(!from) && to >= 3 && memcmp(yytext, "\357\273\277", 3) == 0) from = 3;
#endif
  if (to - from < YYSCAN_VECTOR_BLOCK) {
    for (; from < to; from++) {
      at.column += YYSCAN_BEGINS_COLUMN(yytext[from]);
      if (yytext[from] == '\n') at.line++, at.column = 0;
    }
    return at;
  }
  if (memchr(yytext + from, '\n', to - from)) {
    at.line += yyscan_count_bytes(yytext + from, to - from, 0xFF, '\n');
    at.column = 0;
    for (from = to; yytext[from - 1] != '\n';) from--;
  }
  at.column += YY_CAST(unsigned, to - from);
#if XY_SCAN_UTF8
  at.column -= yyscan_count_bytes(yytext + from, to - from, 0xC0, 0x80);
#endif
  return at;
}
