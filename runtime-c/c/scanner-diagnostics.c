/* Errors as a compiler shows them: the place, the message, the line, and a mark under the place. */

#ifndef YYERROR_STREAM
#define YYERROR_STREAM stderr
#endif

/* The most bytes of a line that are shown on each side of a place's start. */
#define YYSCAN_SHOWN 100

/* The text that a location's file name stands for. Returns its length. */
static size_t yyscan_text_of(const yyscanner *yyscan, const char *yyname, const unsigned char **yytext) {
  const struct yyscan_kept *yyfile = yyscan->yynewest;
  const yyscanner *yyfirst = yyscan->yyincludes ? yyscan->yyoutermost : yyscan;
  while (yyfile && yyfile->yyname != yyname) yyfile = yyfile->yyolder;
  *yytext = yyfile ? YY_REINTERPRET_CAST(const unsigned char *, yyfile->yytext) : yyfirst->yybase;
  return yyfile ? yyfile->yylength : YY_CAST(size_t, yyfirst->yylimit - yyfirst->yybase);
}

/* Puts the first character of a text in yyto, or its first byte as \xE9 if a terminal cannot show it.
   Returns how many bytes that was, and sets *yywidth to the columns that they take. */
static size_t yyscan_show(const unsigned char *yyp, size_t yylength, char *yyto, int *yywidth) {
  size_t yysize, yyvalid = yyscan_character(yyp, yylength, &yysize);
  const int yyis_control = (*yyp < ' ' && *yyp != '\t') || *yyp == 0x7F || (*yyp == 0xC2 && yyvalid == 2 && yyp[1] < 0xA0);
  if (yyis_control || yyvalid < yysize || (yysize == 1 && *yyp >= 0x80)) {
    yyto[0] = '\\';
    yyto[1] = 'x';
    yyto[2] = "0123456789ABCDEF"[*yyp >> 4];
    yyto[3] = "0123456789ABCDEF"[*yyp & 15];
    yyto[*yywidth = 4] = '\0';
    return 1;
  }
  memcpy(yyto, yyp, yysize);
  yyto[yysize] = '\0';
  *yywidth = 1;
  return yysize;
}

static void yyscan_show_line(const unsigned char *yytext, size_t yylength, const YYLTYPE *yyplace) {
  /* A byte takes up to four columns. */
  char yymarks[4 * (2 * YYSCAN_SHOWN + 4) + 2], yyshown[5];
  const size_t yyat = YYSCAN_FIRST_BYTE(*yyplace);
  const int yyis_in_one_file = YYSCAN_FIRST_FILE(*yyplace) == YYSCAN_LAST_FILE(*yyplace);
  const size_t yypast = yyis_in_one_file ? YYSCAN_LAST_BYTE(*yyplace) : yylength;
  size_t yystart = yyat, yyend = yyat, yycount = 0;
  int yywidth, yyis_marked = 0;
  const char *yybefore, *yyafter;
  while (yystart && yytext[yystart - 1] != '\n' && yyat - yystart < YYSCAN_SHOWN) yystart--;
  yybefore = yystart && yytext[yystart - 1] != '\n' ? "..." : "";
  while (*yybefore && yystart < yyat && (yytext[yystart] & 0xC0) == 0x80) yystart++;
  if (!yystart && yyat >= 3 && memcmp(yytext, "\357\273\277", 3) == 0) yystart = 3;
  while (yyend < yylength && yytext[yyend] != '\n' && yyend - yyat < YYSCAN_SHOWN) yyend++;
  yyafter = yyend < yylength && yytext[yyend] != '\n' ? "..." : "";
  if (yyend > yystart && yytext[yyend - 1] == '\r') yyend--;

  fprintf(YYERROR_STREAM, "%5d | %s", YYSCAN_FIRST_LINE(*yyplace), yybefore);
  while (yystart < yyend) {
    const size_t yysize = yyscan_show(yytext + yystart, yylength - yystart, yyshown, &yywidth);
    fputs(yyshown, YYERROR_STREAM);
    if (yystart < yyat) {
      while (yywidth--) yymarks[yycount++] = *yyshown == '\t' ? '\t' : ' ';
    } else if (yystart < yypast) {
      for (; yywidth--; yyis_marked = 1) yymarks[yycount++] = yyis_marked ? '~' : '^';
    }
    yystart += yysize;
  }
  if (!yyis_marked) yymarks[yycount++] = '^';
  yymarks[yycount] = '\0';
  yycount = YY_CAST(size_t, YYSCAN_FIRST_LINE(*yyplace)) / 100000;
  for (yywidth = 5; yycount; yycount /= 10) yywidth++;
  fprintf(YYERROR_STREAM, "%s\n%*s | %s%s\n", yyafter, yywidth, "", *yybefore ? "   " : "", yymarks);
}

#ifdef __GNUC__
__attribute((__format__(__printf__, 4, 0)))
#endif
static void yyscan_report(const unsigned char *yytext, size_t yylength, const YYLTYPE *yyplace, const char *yyformat,
                          va_list yyarguments) {
  const char *const yyfile = YYSCAN_FIRST_FILE(*yyplace);
  fprintf(YYERROR_STREAM, "%s:%d:%d: error: ", yyfile ? yyfile : "", YYSCAN_FIRST_LINE(*yyplace),
          YYSCAN_FIRST_COLUMN(*yyplace));
  vfprintf(YYERROR_STREAM, yyformat, yyarguments);
  fputc('\n', YYERROR_STREAM);
  if (YYSCAN_FIRST_BYTE(*yyplace) <= yylength) yyscan_show_line(yytext, yylength, yyplace);
}

void YYSCAN_CALL(yyscan_error)(YYSCAN_FORMAL const YYLTYPE *yyplace, const char *yyformat, ...) {
  const unsigned char *yytext;
  const size_t yylength = yyscan_text_of(YYSCAN_OWN, YYSCAN_FIRST_FILE(*yyplace), &yytext);
  va_list yyarguments;
  YYSCAN_OWN->yyerrors++;
  va_start(yyarguments, yyformat);
  yyscan_report(yytext, yylength, yyplace, yyformat, yyarguments);
  va_end(yyarguments);
}

#if XY_CXX
int yylr_class::yyscan_error_count() const { return YYSCAN_OWN->yyerrors; }

void yylr_class::error(const location_type &yyat, const std::string &yytext) { yyscan_error(&yyat, "%s", yytext.c_str()); }
#else
#if XY_PURE
int yyscan_error_count(const yyscanner *yyscan) { return yyscan->yyerrors; }
#else
int yyscan_error_count(void) { return yyscan_instance.yyerrors; }
#endif

void yyerror(XY_ERROR_FORMALS const char *yymessage) {
  XY_USE_PARAMS
#if XY_PURE
  yyscan_error(yyscan, yyllocp, "%s", yymessage);
#elif XY_BYACC
  yyscan_error(yyllocp, "%s", yymessage);
#else
  yyscan_error(&yylloc, "%s", yymessage);
#endif
}
#endif
