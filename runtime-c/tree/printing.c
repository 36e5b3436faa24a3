/* Not ours: depth leaving node root */
/* A tree as an S-expression, and as JSON. */

/* Lines are indented no further than this, so that a deep tree takes linear space. */
#define YYTREE_MAX_INDENT 80
/* Room for an indent, or for a node's numbers and punctuation. */
#define YYTREE_SLACK 128

/* Gathers text, and hands it on when it is full. The functions below take the end of that text, and give its new end. */
typedef struct {
  void (*write)(void *to, const char *bytes, size_t length);
  void *to;
  unsigned thousands;
  char digits[8];
  ptrdiff_t digit_count;
  char bytes[8192 + YYTREE_SLACK];
} yytree_printer;

YYLR_NOINLINE static char *yytree_flush(yytree_printer *out, const char *at) {
  if (at != out->bytes) out->write(out->to, out->bytes, YY_CAST(size_t, at - out->bytes));
  return out->bytes;
}

#define YYTREE_MAKE_SLACK() \
  if (YYLR_UNLIKELY(at >= out->bytes + sizeof out->bytes - YYTREE_SLACK)) at = yytree_flush(out, at)
#define YYTREE_ADD(literal) (memcpy(at, literal, sizeof literal - 1), at += sizeof literal - 1)

static YYLR_INLINE char *yytree_add_name(yytree_printer *out, char *at, const char *name) {
  while (*name) {
    YYTREE_MAKE_SLACK();
    *at++ = *name++;
  }
  return at;
}

YYLR_NOINLINE static char *yytree_add_number(char *at, unsigned number) {
  if (number >= 10) at = yytree_add_number(at, number / 10);
  *at = YY_CAST(char, '0' + number % 10);
  return at + 1;
}

/* One offset is near the last, so the digits above the lowest three are kept. */
static YYLR_INLINE char *yytree_add_offset(yytree_printer *out, char *at, unsigned offset) {
  const unsigned low = offset % 1000;
  if (YYLR_UNLIKELY(offset < 1000)) return yytree_add_number(at, offset);
  if (YYLR_UNLIKELY(offset / 1000 != out->thousands))
    out->digit_count = yytree_add_number(out->digits, out->thousands = offset / 1000) - out->digits;
  memcpy(at, out->digits, sizeof out->digits);
  at += out->digit_count;
  at[0] = YY_CAST(char, '0' + low / 100);
  at[1] = YY_CAST(char, '0' + low / 10 % 10);
  at[2] = YY_CAST(char, '0' + low % 10);
  return at + 3;
}

/* Adds the character at *`p`, which is not plain ASCII, and passes it. A byte that is not UTF-8 is shown as \xE9. */
YYLR_NOINLINE static char *yytree_add_character(char *at, const unsigned char **p, size_t length, int is_json) {
  const unsigned char byte = **p;
  size_t size, valid = yyscan_character(*p, length, &size);
  if (size > 1 && valid == size) {
    while (size--) *at++ = YY_CAST(char, *(*p)++);
    return at;
  }
  ++*p;
  *at++ = '\\';
  if (byte == '\n' || byte == '\r' || byte == '\t') {
    *at++ = byte == '\n' ? 'n' : byte == '\r' ? 'r' : 't';
    return at;
  }
  if (!is_json) *at++ = 'x';
  else if (byte >= 0x80) YYTREE_ADD("\\x");
  else YYTREE_ADD("u00");
  *at++ = "0123456789ABCDEF"[byte >> 4];
  *at++ = "0123456789ABCDEF"[byte & 15];
  return at;
}

static YYLR_INLINE char *yytree_add_quoted(yytree_printer *out, char *at, const char *yytext, size_t length,
                                           int is_json) {
  const unsigned char *p = YY_REINTERPRET_CAST(const unsigned char *, yytext), *const end = p + length;
  *at++ = '"';
  while (p < end) {
    const unsigned char byte = *p;
    YYTREE_MAKE_SLACK();
    if (YYLR_UNLIKELY(byte < ' ' || byte >= 0x7F)) {
      const unsigned char *next = p;
      at = yytree_add_character(at, &next, YY_CAST(size_t, end - p), is_json);
      p = next;
      continue;
    }
    *at = '\\';
    at += (byte == '"') | (byte == '\\');
    *at++ = YY_CAST(char, *p++);
  }
  *at++ = '"';
  return at;
}

static char *yytree_open_object(yytree_printer *out, char *at, const yytree *t, const yywalk *w) {
  const yynode *const yyn = w->node;
  YYTREE_ADD("{\"kind\":");
  at = yytree_add_quoted(out, at, yynode_name(yyn), yytree_name_length[yyn->kind], 1);
  if (w->depth && yynode_field(yyn)) {
    YYTREE_ADD(",\"field\":\"");
    at = yytree_add_name(out, at, yytree_field_name[yynode_field(yyn)]);
    *at++ = '"';
  }
  YYTREE_ADD(",\"start\":");
  at = yytree_add_offset(out, at, yyn->start);
  YYTREE_ADD(",\"end\":");
  at = yytree_add_offset(out, at, yytree_end(yyn));
  if (!yynode_is_token(yyn)) return YYTREE_ADD(",\"children\":[");
  if (yynode_is_missing(yyn)) YYTREE_ADD(",\"missing\":true");
  YYTREE_ADD(",\"text\":");
  return yytree_add_quoted(out, at, yytree_text(t, yyn), yynode_length(yyn), 1);
}

/* The offset of the first line end from `from` on, within `root`, or else of its end. */
static size_t yytree_line_end(const yytree *t, const yynode *root, size_t from) {
  const size_t end = yytree_end(root);
  const void *const found = from < end ? memchr(t->yytext + from, '\n', end - from) : YY_NULLPTR;
  return found ? YY_CAST(size_t, YY_CAST(const char *, found) - t->yytext) : end;
}

/* A node that starts after *`line_end` starts a new line. */
static char *yytree_open_expression(yytree_printer *out, char *at, const yytree *t, const yywalk *w, size_t *line_end) {
  const yynode *const yyn = w->node;
  const int is_literal = yytree_is_literal[yyn->kind], is_missing = yynode_is_missing(yyn);
  if (*line_end < yyn->start) {
    *line_end = yytree_line_end(t, w->root, yyn->start);
    *at++ = '\n';
    memset(at, ' ', YYTREE_MAX_INDENT);
    at += w->depth < YYTREE_MAX_INDENT / 2 ? 2 * w->depth : YYTREE_MAX_INDENT;
  } else if (w->depth) {
    *at++ = ' ';
  }
  if (w->depth && yynode_field(yyn)) {
    at = yytree_add_name(out, at, yytree_field_name[yynode_field(yyn)]);
    YYTREE_ADD(": ");
  }
  if (is_missing) YYTREE_ADD("(MISSING ");
  else if (!is_literal) *at++ = '(';
  if (!is_literal) at = yytree_add_name(out, at, yynode_name(yyn));
  if (!yynode_is_token(yyn)) return at;
  if (!is_missing && !is_literal) *at++ = ' ';
  if (!is_missing || is_literal)
    at = yytree_add_quoted(out, at, is_missing ? yynode_name(yyn) : yytree_text(t, yyn),
                           is_missing ? yytree_name_length[yyn->kind] : yynode_length(yyn), 0);
  if (is_missing || !is_literal) *at++ = ')';
  return at;
}

static void yytree_write(const yytree *t, const yynode *yyn, int is_json, void (*write)(void *, const char *, size_t),
                         void *to) {
  yytree_printer own, *const out = &own;
  char *at = own.bytes;
  yywalk w = yywalk_from(yyn);
  size_t line_end = yyn && !is_json ? yytree_line_end(t, yyn, yyn->start) : 0;
  int follows = 0;
  own.write = write;
  own.to = to;
  own.thousands = 0;
  own.digit_count = 0;
  memset(own.digits, 0, sizeof own.digits);
  for (; yytree_step(&w); follows = w.leaving) {
    YYTREE_MAKE_SLACK();
    if (w.leaving) {
      *at++ = is_json ? ']' : ')';
    } else {
      if (is_json && follows) *at++ = ',';
      at = is_json ? yytree_open_object(out, at, t, &w) : yytree_open_expression(out, at, t, &w, &line_end);
      w.leaving = yynode_is_token(w.node);
    }
    if (is_json && w.leaving) *at++ = '}';
  }
  yytree_flush(out, at);
}

static void yytree_write_to_stream(void *stream, const char *bytes, size_t length) {
  fwrite(bytes, 1, length, YY_CAST(FILE *, stream));
}

void yytree_print(const yytree *t, const yynode *yyn, FILE *stream) {
  yytree_write(t, yyn, 0, yytree_write_to_stream, stream);
  fputc('\n', stream);
}

void yytree_print_json(const yytree *t, const yynode *yyn, FILE *stream) {
  yytree_write(t, yyn, 1, yytree_write_to_stream, stream);
  fputc('\n', stream);
}
