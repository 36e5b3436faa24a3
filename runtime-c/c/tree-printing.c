/* A tree as an S-expression, and as JSON. */

/* Lines are indented no further than this, so that a deep tree takes linear space. */
#define YYTREE_MAX_INDENT 80

/* Gathers text, and hands it on when it is full. */
typedef struct {
  void (*yywrite)(void *yyto, const char *yybytes, size_t yylength);
  void *yyto;
  size_t yylength;
  char yybytes[1024];
} yytree_printer;

static void yytree_add_byte(yytree_printer *yyout, int yybyte) {
  if (yyout->yylength == sizeof yyout->yybytes) {
    yyout->yywrite(yyout->yyto, yyout->yybytes, yyout->yylength);
    yyout->yylength = 0;
  }
  yyout->yybytes[yyout->yylength++] = YY_CAST(char, yybyte);
}

static void yytree_add(yytree_printer *yyout, const char *yywords) {
  while (*yywords) yytree_add_byte(yyout, *yywords++);
}

static void yytree_add_number(yytree_printer *yyout, const char *yybefore, unsigned yynumber) {
  unsigned yyunit = 1;
  yytree_add(yyout, yybefore);
  while (yynumber / yyunit >= 10) yyunit *= 10;
  for (; yyunit; yyunit /= 10) yytree_add_byte(yyout, '0' + YY_CAST(int, yynumber / yyunit % 10));
}

/* A byte that is not UTF-8 is shown as \xE9. */
static void yytree_add_quoted(yytree_printer *yyout, const char *yytext, size_t yylength, int yyis_json) {
  static const char yyescaped[] = "\"\\\n\r\t";
  const unsigned char *yyp = YY_REINTERPRET_CAST(const unsigned char *, yytext), *const yyend = yyp + yylength;
  yytree_add_byte(yyout, '"');
  while (yyp < yyend) {
    const char *const yyescape = *yyp ? strchr(yyescaped, *yyp) : YY_NULLPTR;
    size_t yysize, yyvalid = yyscan_character(yyp, YY_CAST(size_t, yyend - yyp), &yysize);
    const int yyis_invalid = yyvalid < yysize || (yysize == 1 && *yyp >= 0x80);
    if (yyescape) {
      yytree_add_byte(yyout, '\\');
      yytree_add_byte(yyout, "\"\\nrt"[yyescape - yyescaped]);
      yyp++;
    } else if (yyis_invalid || *yyp < ' ' || *yyp == 0x7F) {
      yytree_add(yyout, !yyis_json ? "\\x" : yyis_invalid ? "\\\\x" : "\\u00");
      yytree_add_byte(yyout, "0123456789ABCDEF"[*yyp >> 4]);
      yytree_add_byte(yyout, "0123456789ABCDEF"[*yyp++ & 15]);
    } else {
      while (yysize--) yytree_add_byte(yyout, *yyp++);
    }
  }
  yytree_add_byte(yyout, '"');
}

static void yytree_open_object(yytree_printer *yyout, const yytree *yyt, const yywalk *yyw) {
  const yynode *const yyn = yyw->node;
  yytree_add(yyout, "{\"kind\":");
  yytree_add_quoted(yyout, yynode_name(yyn), strlen(yynode_name(yyn)), 1);
  if (yyw->depth && yynode_field(yyn)) {
    yytree_add(yyout, ",\"field\":\"");
    yytree_add(yyout, yytree_field_name[yynode_field(yyn)]);
    yytree_add(yyout, "\"");
  }
  yytree_add_number(yyout, ",\"start\":", yyn->yystart);
  yytree_add_number(yyout, ",\"end\":", yyn->yyend);
  yytree_add(yyout, !yynode_is_token(yyn) ? ",\"children\":[" : yynode_is_missing(yyn) ? ",\"missing\":true,\"text\":" : ",\"text\":");
  if (yynode_is_token(yyn)) yytree_add_quoted(yyout, yytree_text(yyt, yyn), yynode_length(yyn), 1);
}

/* A node that starts on a later line of the text than *yyseen starts a new line. */
static void yytree_open_expression(yytree_printer *yyout, const yytree *yyt, const yywalk *yyw, size_t *yyseen) {
  const yynode *const yyn = yyw->node;
  const int yyis_literal = yytree_is_literal[yyn->yykind], yyis_missing = yynode_is_missing(yyn);
  size_t yyindent = yyw->depth > 0;
  if (*yyseen < yyn->yystart) {
    if (memchr(yyt->yytext + *yyseen, '\n', yyn->yystart - *yyseen)) {
      yytree_add(yyout, "\n");
      yyindent = yyw->depth < YYTREE_MAX_INDENT / 2 ? 2 * yyw->depth : YYTREE_MAX_INDENT;
    }
    *yyseen = yyn->yystart;
  }
  while (yyindent--) yytree_add(yyout, " ");
  if (yyw->depth && yynode_field(yyn)) {
    yytree_add(yyout, yytree_field_name[yynode_field(yyn)]);
    yytree_add(yyout, ": ");
  }
  yytree_add(yyout, yyis_missing ? "(MISSING " : yyis_literal ? "" : "(");
  if (!yyis_literal) yytree_add(yyout, yynode_name(yyn));
  if (!yynode_is_token(yyn)) return;
  if (!yyis_missing) {
    yytree_add(yyout, yyis_literal ? "" : " ");
    yytree_add_quoted(yyout, yytree_text(yyt, yyn), yynode_length(yyn), 0);
  } else if (yyis_literal) {
    yytree_add_quoted(yyout, yynode_name(yyn), strlen(yynode_name(yyn)), 0);
  }
  if (yyis_missing || !yyis_literal) yytree_add(yyout, ")");
}

static void yytree_write(const yytree *yyt, const yynode *yyn, int yyis_json,
                         void (*yywrite)(void *, const char *, size_t), void *yyto) {
  yytree_printer yyout;
  yywalk yyw = yywalk_from(yyn);
  size_t yyseen = yynode_start(yyn);
  int yyfollows = 0;
  yyout.yywrite = yywrite;
  yyout.yyto = yyto;
  yyout.yylength = 0;
  for (; yywalk_next(&yyw); yyfollows = yyw.leaving) {
    if (yyw.leaving) {
      if (!yynode_is_token(yyw.node)) yytree_add(&yyout, yyis_json ? "]" : ")");
      if (yyis_json) yytree_add(&yyout, "}");
    } else if (yyis_json) {
      if (yyfollows) yytree_add(&yyout, ",");
      yytree_open_object(&yyout, yyt, &yyw);
    } else {
      yytree_open_expression(&yyout, yyt, &yyw, &yyseen);
    }
  }
  if (yyout.yylength) yywrite(yyto, yyout.yybytes, yyout.yylength);
}

static void yytree_write_to_stream(void *yystream, const char *yybytes, size_t yylength) {
  fwrite(yybytes, 1, yylength, YY_CAST(FILE *, yystream));
}

void yytree_print(const yytree *yyt, const yynode *yyn, FILE *yystream) {
  yytree_write(yyt, yyn, 0, yytree_write_to_stream, yystream);
  fputc('\n', yystream);
}

void yytree_print_json(const yytree *yyt, const yynode *yyn, FILE *yystream) {
  yytree_write(yyt, yyn, 1, yytree_write_to_stream, yystream);
  fputc('\n', yystream);
}
