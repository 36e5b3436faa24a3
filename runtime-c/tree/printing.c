/* Not ours: depth leaving node */
/* A tree as an S-expression, and as JSON. */

/* Lines are indented no further than this, so that a deep tree takes linear space. */
#define YYTREE_MAX_INDENT 80

/* Gathers text, and hands it on when it is full. */
typedef struct {
  void (*write)(void *to, const char *bytes, size_t length);
  void *to;
  size_t length;
  char bytes[1024];
} yytree_printer;

static void yytree_add_byte(yytree_printer *out, int byte) {
  if (out->length == sizeof out->bytes) {
    out->write(out->to, out->bytes, out->length);
    out->length = 0;
  }
  out->bytes[out->length++] = YY_CAST(char, byte);
}

static void yytree_add(yytree_printer *out, const char *words) {
  while (*words) yytree_add_byte(out, *words++);
}

static void yytree_add_number(yytree_printer *out, const char *before, unsigned number) {
  unsigned unit = 1;
  yytree_add(out, before);
  while (number / unit >= 10) unit *= 10;
  for (; unit; unit /= 10) yytree_add_byte(out, '0' + YY_CAST(int, number / unit % 10));
}

/* A byte that is not UTF-8 is shown as \xE9. */
static void yytree_add_quoted(yytree_printer *out, const char *yytext, size_t length, int is_json) {
  static const char escaped[] = "\"\\\n\r\t";
  const unsigned char *p = YY_REINTERPRET_CAST(const unsigned char *, yytext), *const end = p + length;
  yytree_add_byte(out, '"');
  while (p < end) {
    const char *const escape = *p ? strchr(escaped, *p) : YY_NULLPTR;
    size_t size, valid = yyscan_character(p, YY_CAST(size_t, end - p), &size);
    const int is_invalid = valid < size || (size == 1 && *p >= 0x80);
    if (escape) {
      yytree_add_byte(out, '\\');
      yytree_add_byte(out, "\"\\nrt"[escape - escaped]);
      p++;
    } else if (is_invalid || *p < ' ' || *p == 0x7F) {
      yytree_add(out, !is_json ? "\\x" : is_invalid ? "\\\\x" : "\\u00");
      yytree_add_byte(out, "0123456789ABCDEF"[*p >> 4]);
      yytree_add_byte(out, "0123456789ABCDEF"[*p++ & 15]);
    } else {
      while (size--) yytree_add_byte(out, *p++);
    }
  }
  yytree_add_byte(out, '"');
}

static void yytree_open_object(yytree_printer *out, const yytree *t, const yywalk *w) {
  const yynode *const yyn = w->node;
  yytree_add(out, "{\"kind\":");
  yytree_add_quoted(out, yynode_name(yyn), strlen(yynode_name(yyn)), 1);
  if (w->depth && yynode_field(yyn)) {
    yytree_add(out, ",\"field\":\"");
    yytree_add(out, yytree_field_name[yynode_field(yyn)]);
    yytree_add(out, "\"");
  }
  yytree_add_number(out, ",\"start\":", yyn->start);
  yytree_add_number(out, ",\"end\":", yyn->end);
  yytree_add(out, !yynode_is_token(yyn)    ? ",\"children\":["
                  : yynode_is_missing(yyn) ? ",\"missing\":true,\"text\":"
                                           : ",\"text\":");
  if (yynode_is_token(yyn)) yytree_add_quoted(out, yytree_text(t, yyn), yynode_length(yyn), 1);
}

/* A node that starts on a later line of the text than *`seen` starts a new line. */
static void yytree_open_expression(yytree_printer *out, const yytree *t, const yywalk *w, size_t *seen) {
  const yynode *const yyn = w->node;
  const int is_literal = yytree_is_literal[yyn->kind], is_missing = yynode_is_missing(yyn);
  size_t indent = w->depth > 0;
  if (*seen < yyn->start) {
    if (memchr(t->yytext + *seen, '\n', yyn->start - *seen)) {
      yytree_add(out, "\n");
      indent = w->depth < YYTREE_MAX_INDENT / 2 ? 2 * w->depth : YYTREE_MAX_INDENT;
    }
    *seen = yyn->start;
  }
  while (indent--) yytree_add(out, " ");
  if (w->depth && yynode_field(yyn)) {
    yytree_add(out, yytree_field_name[yynode_field(yyn)]);
    yytree_add(out, ": ");
  }
  yytree_add(out, is_missing ? "(MISSING " : is_literal ? "" : "(");
  if (!is_literal) yytree_add(out, yynode_name(yyn));
  if (!yynode_is_token(yyn)) return;
  if (!is_missing) {
    yytree_add(out, is_literal ? "" : " ");
    yytree_add_quoted(out, yytree_text(t, yyn), yynode_length(yyn), 0);
  } else if (is_literal) {
    yytree_add_quoted(out, yynode_name(yyn), strlen(yynode_name(yyn)), 0);
  }
  if (is_missing || !is_literal) yytree_add(out, ")");
}

static void yytree_write(const yytree *t, const yynode *yyn, int is_json, void (*write)(void *, const char *, size_t),
                         void *to) {
  yytree_printer out;
  yywalk w = yywalk_from(yyn);
  size_t seen = yynode_start(yyn);
  int follows = 0;
  out.write = write;
  out.to = to;
  out.length = 0;
  for (; yywalk_next(&w); follows = w.leaving) {
    if (w.leaving) {
      if (!yynode_is_token(w.node)) yytree_add(&out, is_json ? "]" : ")");
      if (is_json) yytree_add(&out, "}");
    } else if (is_json) {
      if (follows) yytree_add(&out, ",");
      yytree_open_object(&out, t, &w);
    } else {
      yytree_open_expression(&out, t, &w, &seen);
    }
  }
  if (out.length) write(to, out.bytes, out.length);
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
