/* Getting text into the current buffer: from its file, and from an action. */

#if !XY_CXX
#ifdef YYLX_READS
static int yylx_read(char *yyto, int yymost XY_MORE_OWN_FORMAL) {
  XY_GUTS
  int yycount = 0;
#if XY_READ
  while ((yycount = YY_CAST(int, read(fileno(yyin), yyto, YYLX_SIZE(yymost)))) < 0)
    if (errno != EINTR) {
      if (YYLR_TRUE) YY_FATAL_ERROR("input in flex scanner failed");
      return 0;
    }
#else
  int yybyte = 0;
  for (;; clearerr(yyin)) {
    errno = 0;
    if (YY_CURRENT_BUFFER_LVALUE->yy_is_interactive)
      while (yycount < yymost && yybyte != '\n' && (yybyte = getc(yyin)) != EOF) yyto[yycount++] = YY_CAST(char, yybyte);
    else
      yycount = YY_CAST(int, fread(yyto, 1, YYLX_SIZE(yymost), yyin));
    if (yycount || !ferror(yyin)) return yycount;
    if (errno != EINTR) break;
  }
  if (YYLR_TRUE) YY_FATAL_ERROR("input in flex scanner failed");
#endif
  return yycount;
}
#endif

#endif
#if XY_CXX
/* A subclass's LexerError may return. */
#define YYLX_INSIST_ON(yyblock) if (!(yyblock)) exit(YY_EXIT_FAILURE)
#else
#define YYLX_INSIST_ON(yyblock) (void)0
#endif
/* Doubles the room of a buffer, and moves the scanner's places with its text. */
#define YYLX_GROW(yybuffer) \
  do { \
    char *const yybefore = (yybuffer)->yy_ch_buf, *yyafter = (yybuffer)->yy_is_our_buffer ? yybefore : YY_NULLPTR; \
    const int yytoken_at = YYLX_LENGTH(yybefore, YYG(yytext_ptr)), yynext_at = YYLX_LENGTH(yybefore, YYG(yy_c_buf_p)); \
    const int yysize = (yybuffer)->yy_buf_size < YYLX_MAX_TEXT / 2 ? 2 * (yybuffer)->yy_buf_size + 2 : YYLX_MAX_TEXT; \
    if (yysize == (yybuffer)->yy_buf_size) YYLX_TOO_LONG(); \
    YYLX_RESIZE(yyafter, char, YYLX_SIZE(yysize) + 2); \
    YYLX_INSIST_ON(yyafter); \
    if (!(yybuffer)->yy_is_our_buffer) memcpy(yyafter, (yybuffer)->yy_ch_buf, YYLX_SIZE(YYG(yy_n_chars)) + 2); \
    (yybuffer)->yy_ch_buf = (yybuffer)->yy_buf_pos = yyafter; \
    (yybuffer)->yy_buf_size = yysize; \
    (yybuffer)->yy_is_our_buffer = 1; \
    YYG(yytext_ptr) = yyafter + yytoken_at; \
    YYG(yy_c_buf_p) = yyafter + yynext_at; \
  } while (0)

#define YYLX_END_TEXT(yybuffer, yylength) \
  do { \
    YYG(yy_n_chars) = (yybuffer)->yy_n_chars = (yylength); \
    (yybuffer)->yy_ch_buf[YYG(yy_n_chars)] = (yybuffer)->yy_ch_buf[YYG(yy_n_chars) + 1] = '\0'; \
  } while (0)

/* There is more text; or the input has ended, with some text still to match or with none. */
enum { YYLX_GOES_ON, YYLX_ENDS_SOON, YYLX_HAS_ENDED };

/* Keeps the text from yytext_ptr on, and adds to it. yy_c_buf_p lies in that text, and moves with it.
   YY_INPUT sees the locals, which must hide no name of the program's. */
XY_LOCAL int XY_MEMBER yylx_refill(XY_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yylx_buffer = YY_CURRENT_BUFFER_LVALUE;
  const int yylx_kept = YYLX_LENGTH(YYG(yytext_ptr), YYLX_END);
  const int yylx_ending = yylx_kept <= YYLX_LEAD ? YYLX_HAS_ENDED : YYLX_ENDS_SOON;
  int yylx_got = 0, yylx_most;
  if (yylx_buffer->yy_buffer_status == YY_BUFFER_NEW) {
    /* The program may have set yyin since. */
#if XY_CXX
    yylx_buffer->yy_input_file = yyin.rdbuf();
#else
    yylx_buffer->yy_input_file = yyin;
#endif
    yylx_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
  }
  YYLX_HOLD();
  if (yylx_kept < 0) { YY_FATAL_ERROR("an action has moved the scanner past the end of its text"); }
  if (yylx_kept < 0 || !yylx_buffer->yy_fill_buffer) return yylx_ending;
  if (YYG(yytext_ptr) != yylx_buffer->yy_ch_buf) {
    YYG(yy_c_buf_p) = yylx_buffer->yy_ch_buf + (YYG(yy_c_buf_p) - YYG(yytext_ptr));
    memmove(yylx_buffer->yy_ch_buf, YYG(yytext_ptr), YYLX_SIZE(yylx_kept));
    YYG(yytext_ptr) = yylx_buffer->yy_ch_buf;
  }
  if (yylx_buffer->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
    char *yylx_to;
    while (yylx_buffer->yy_buf_size - yylx_kept <= 1) YYLX_GROW(yylx_buffer);
    /* YY_INPUT may jump out, and must find the scanner whole. */
    YYLX_END_TEXT(yylx_buffer, yylx_kept);
    yylx_to = yylx_buffer->yy_ch_buf + yylx_kept;
    yylx_most = yylx_buffer->yy_buf_size - yylx_kept - 1;
    if (yylx_most > YY_READ_BUF_SIZE) yylx_most = YY_READ_BUF_SIZE;
    YY_INPUT(yylx_to, yylx_got, yylx_most);
  }
  YYLX_END_TEXT(yylx_buffer, yylx_kept + (yylx_got > 0 ? yylx_got : 0));
  YYLX_HOLD();
  if (yylx_got > 0) return YYLX_GOES_ON;
  if (yylx_ending == YYLX_HAS_ENDED)
    YY_NEW_FILE;
  else
    yylx_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
  return yylx_ending;
}

/* At the end of the input: whether yywrap has found no other. As a constant, it would make code unreachable. */
#define YYLX_SWITCHED YYG(yy_did_buffer_switch_on_eof)
#define YYLX_WRAPS_UP() \
  (YYLX_SWITCHED = 0, yywrap(XY_OWN) ? (YYLX_SWITCHED = 1) : YYLX_SWITCHED ? 0 : (YY_NEW_FILE, 0))

#if XY_COUNTS_LINES && XY_REENTRANT
#define YYLX_ADD_LINES(yycount) do { const int yylines = (yycount); if (yylines) yylineno += yylines, yycolumn = 0; } while (0)
#elif XY_COUNTS_LINES
#define YYLX_ADD_LINES(yycount) (yylineno += (yycount))
#endif
#if XY_INPUT

#ifndef YY_NO_INPUT
#ifdef __cplusplus
XY_LOCAL int XY_MEMBER yyinput(XY_OWN_FORMAL)
#else
XY_LOCAL int XY_MEMBER input(XY_OWN_FORMAL)
#endif
{
  XY_GUTS
  int yybyte;
  for (YYLX_RESTORE(); YYG(yy_c_buf_p) >= YYLX_END; YYLX_RESTORE()) {
    const int yyfound = yylx_refill(XY_OWN);
    if (yyfound == YYLX_ENDS_SOON && YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) YY_NEW_FILE;
    if (yyfound != YYLX_GOES_ON && YYLX_WRAPS_UP()) return 0;
  }
  yybyte = YY_CAST(unsigned char, *YYG(yy_c_buf_p));
  /* This keeps the end of yytext. */
  *YYG(yy_c_buf_p)++ = '\0';
  YYLX_HOLD();
#if XY_ANCHORS
  YY_AT_BOL() = yybyte == '\n';
#endif
#if XY_COUNTS_LINES
  YYLX_ADD_LINES(yybyte == '\n');
#endif
  return yybyte;
}
#endif
#endif

/* Puts a byte before the text that is still to be scanned. Near the buffer's start, the text first moves to its end. */
#if XY_CXX
void yyFlexLexer::yyunput(int yybyte, char *) {
#else
YYLR_MAYBE_UNUSED static void yylx_push_back(int yybyte XY_MORE_OWN_FORMAL) {
#endif
  XY_GUTS
  YY_BUFFER_STATE yybuffer = YY_CURRENT_BUFFER_LVALUE;
  YYLX_RESTORE();
  if (YYG(yy_c_buf_p) < yybuffer->yy_ch_buf + 2) {
    int yyshift;
    if (YYG(yy_c_buf_p) == yybuffer->yy_ch_buf && YYG(yy_n_chars) >= yybuffer->yy_buf_size) YYLX_GROW(yybuffer);
    if ((yyshift = yybuffer->yy_buf_size - YYG(yy_n_chars)) > 0) {
      memmove(yybuffer->yy_ch_buf + yyshift, yybuffer->yy_ch_buf, YYLX_SIZE(YYG(yy_n_chars)));
      YYG(yytext_ptr) += yyshift;
      YYG(yy_c_buf_p) += yyshift;
      YYLX_END_TEXT(yybuffer, yybuffer->yy_buf_size);
    }
  }
  *--YYG(yy_c_buf_p) = YYG(yy_hold_char) = YY_CAST(char, yybyte);
#if XY_CXX && XY_COUNTS_LINES
  yylineno -= yybyte == '\n';
#endif
}
#if XY_UNPUT && !XY_CXX

#ifndef YY_NO_UNPUT
XY_LOCAL void yyunput(int yybyte, char *yyunused XY_MORE_OWN_FORMAL) {
  XY_GUTS
  (void)yyunused;
  yylx_push_back(yybyte XY_MORE_OWN);
#if XY_COUNTS_LINES
  yylineno -= yybyte == '\n';
#endif
}
#endif
#endif
