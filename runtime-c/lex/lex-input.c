/* Getting text into the current buffer: from its file, and from an action. */

#if !XY_CXX
#ifdef YYLX_READS
static int yylx_read(char *yyto, int yymost XY_MORE_OWN_FORMAL) {
  XY_GUTS
  int yycount = 0;
#if !XY_READ
  int yybyte = 0;
#endif
  /* A text in memory, or yyrestart(NULL), has left none. */
  if (!yyin) yyin = stdin;
#if XY_READ
  while ((yycount = YYLX_CAST(int, read(fileno(yyin), yyto, YYLX_SIZE(yymost)))) < 0)
    if (errno != EINTR) {
      if (YYLX_TRUE) YYLX_FAIL("input in flex scanner failed");
      return 0;
    }
#else
  do {
    errno = 0;
    if (YY_CURRENT_BUFFER_LVALUE->yy_is_interactive)
      while (yycount < yymost && yybyte != '\n' && (yybyte = getc(yyin)) != EOF)
        yyto[yycount++] = YYLX_CAST(char, yybyte);
    else
      yycount = YYLX_CAST(int, fread(yyto, 1, YYLX_SIZE(yymost), yyin));
    if (errno != EINTR || !ferror(yyin)) break;
    /* A signal is no error, whether or not some bytes came before it. */
    clearerr(yyin);
  } while (!yycount);
  if (!yycount && ferror(yyin)) YYLX_FAIL("input in flex scanner failed");
#endif
  return yycount;
}
#endif

#endif
#if XY_CXX
/* A subclass's LexerError may return. */
yynoreturn static void yylx_exit();
#define YYLX_INSIST_ON(yyblock) if (!(yyblock)) yylx_exit()
#else
#define YYLX_INSIST_ON(yyblock) (void)0
#endif
/* Doubles the room of a buffer, and moves the scanner's places with its text. */
#define YYLX_GROW(yybuffer) \
  do { \
    char *const yybefore = (yybuffer)->yy_ch_buf; \
    char *yyafter = (yybuffer)->yy_is_our_buffer ? yybefore : YYLX_NULLPTR; \
    const int yytoken = YYLX_LENGTH(yybefore, YYLX_G(yytext_ptr)); \
    const int yynext = YYLX_LENGTH(yybefore, YYLX_G(yy_c_buf_p)); \
    const int yyroom = (yybuffer)->yy_buf_size; \
    const int yysize = yyroom < YYLX_MAX_TEXT / 2 ? 2 * yyroom + 2 : YYLX_MAX_TEXT; \
    if (yysize == yyroom) YYLX_TOO_LONG(); \
    YYLX_RESIZE(yyafter, char, YYLX_SIZE(yysize) + 2); \
    YYLX_INSIST_ON(yyafter); \
    if (!(yybuffer)->yy_is_our_buffer) memcpy(yyafter, (yybuffer)->yy_ch_buf, YYLX_SIZE(YYLX_G(yy_n_chars)) + 2); \
    (yybuffer)->yy_ch_buf = (yybuffer)->yy_buf_pos = yyafter; \
    (yybuffer)->yy_buf_size = yysize; \
    (yybuffer)->yy_is_our_buffer = 1; \
    YYLX_G(yytext_ptr) = yyafter + yytoken; \
    YYLX_G(yy_c_buf_p) = yyafter + yynext; \
  } while (0)

#define YYLX_END_TEXT(yybuffer, yylength) \
  do { \
    YYLX_G(yy_n_chars) = (yybuffer)->yy_n_chars = (yylength); \
    (yybuffer)->yy_ch_buf[YYLX_G(yy_n_chars)] = (yybuffer)->yy_ch_buf[YYLX_G(yy_n_chars) + 1] = '\0'; \
  } while (0)

/* Keeps the text from yytext_ptr on, and adds to it. yy_c_buf_p lies in that text, and moves with it.
   YY_INPUT sees the locals, which must hide no name of the program's. */
XY_LOCAL int XY_MEMBER yylx_refill(XY_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yylx_buffer = YY_CURRENT_BUFFER_LVALUE;
  const int yylx_kept = YYLX_LENGTH(YYLX_G(yytext_ptr), YYLX_END);
  const int yylx_ending = yylx_kept <= YYLX_LEAD ? EOB_ACT_END_OF_FILE : EOB_ACT_LAST_MATCH;
  int yylx_got = 0;
  int yylx_most;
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
  if (yylx_kept < 0) YYLX_FAIL("an action has moved the scanner past the end of its text");
  if (yylx_kept < 0 || !yylx_buffer->yy_fill_buffer) return yylx_ending;
  if (YYLX_G(yytext_ptr) != yylx_buffer->yy_ch_buf) {
    YYLX_G(yy_c_buf_p) = yylx_buffer->yy_ch_buf + (YYLX_G(yy_c_buf_p) - YYLX_G(yytext_ptr));
    memmove(yylx_buffer->yy_ch_buf, YYLX_G(yytext_ptr), YYLX_SIZE(yylx_kept));
    YYLX_G(yytext_ptr) = yylx_buffer->yy_ch_buf;
  }
  if (yylx_buffer->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
    char *yylx_to;
    while (yylx_buffer->yy_buf_size - yylx_kept <= 1) YYLX_GROW(yylx_buffer);
    /* YY_INPUT may jump out, and must find the scanner whole. */
    YYLX_END_TEXT(yylx_buffer, yylx_kept);
    yylx_to = yylx_buffer->yy_ch_buf + yylx_kept;
    yylx_most = yylx_buffer->yy_buf_size - yylx_kept - 1;
    if (yylx_most > YY_READ_BUF_SIZE) yylx_most = YY_READ_BUF_SIZE;
    /* It may ignore either. */
    (void)yylx_to;
    (void)yylx_most;
    YY_INPUT(yylx_to, yylx_got, yylx_most) YYLX_NOTHING;
  }
  YYLX_END_TEXT(yylx_buffer, yylx_kept + (yylx_got > 0 ? yylx_got : 0));
  YYLX_HOLD();
  if (yylx_got > 0) return EOB_ACT_CONTINUE_SCAN;
  if (yylx_ending == EOB_ACT_END_OF_FILE)
    YY_NEW_FILE;
  else
    yylx_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
  return yylx_ending;
}

/* At the end of the input: whether yywrap has found no other. As a constant, it would make code unreachable. */
#define YYLX_SWITCHED YYLX_G(yy_did_buffer_switch_on_eof)
#define YYLX_WRAPS_UP() (YYLX_SWITCHED = 0, yywrap(XY_OWN) ? (YYLX_SWITCHED = 1) : 0)

#if XY_COUNTS_LINES && XY_REENTRANT
#define YYLX_ADD_LINES(yycount) \
  do { const int yylines = (yycount); if (yylines) yylineno += yylines, yycolumn = 0; } while (0)
#elif XY_COUNTS_LINES
#define YYLX_ADD_LINES(yycount) (yylineno += (yycount))
#endif

#if XY_CXX
#define YYLX_DEFAULT_STREAMS() \
  if (!yyin) yyin.rdbuf(std::cin.rdbuf()); \
  if (!yyout) yyout.rdbuf(std::cout.rdbuf())
#else
#define YYLX_DEFAULT_STREAMS() \
  if (!yyin) yyin = stdin; \
  if (!yyout) yyout = stdout
#endif
#define YYLX_START_READING() \
  do { \
    YYLX_DEFAULT_STREAMS(); \
    YYLX_NEED_BUFFER(); \
    yy_load_buffer_state(XY_OWN); \
  } while (0)
#if XY_INPUT

#ifndef YY_NO_INPUT
/* As YY_NEW_FILE, but a token that a refill has left at the start of the buffer stays there, as text that was scanned.
   A NUL ends it, in whose place unput may put its byte. */
#define YYLX_RESTART_KEEPING_TEXT() \
  do { \
    YY_BUFFER_STATE yybuffer = YY_CURRENT_BUFFER; \
    const int yykeeps = yybuffer && YYLX_G(yytext_ptr) == yybuffer->yy_ch_buf; \
    const int yyroom = yykeeps ? YYLX_CAST(int, yybuffer->yy_buf_size) : 0; \
    int yykept = yykeeps ? YYLX_LENGTH(YYLX_G(yytext_ptr), YYLX_G(yy_c_buf_p)) : 0; \
    char yyflushed[2] = {0, 0}; \
    if (yykept) memcpy(yyflushed, YYLX_G(yytext_ptr), 2); \
    YY_NEW_FILE; \
    if (!yykept) break; \
    memcpy(YYLX_G(yytext_ptr), yyflushed, 2); \
    yykept += YYLX_G(yytext_ptr)[yykept - 1] && yykept < yyroom; \
    YYLX_END_TEXT(yybuffer, yykept); \
    yybuffer->yy_buf_pos = YYLX_G(yy_c_buf_p) = YYLX_G(yytext_ptr) + yykept; \
    YYLX_HOLD(); \
  } while (0)

#if !XY_CXX
/* Within input, this would slow each call. A class can have no member for it. */
#ifdef __GNUC__
__attribute((__noinline__))
#endif
XY_LOCAL int yylx_await_byte(XY_OWN_FORMAL) {
  XY_GUTS
#include "lex-await.c"
  return 1;
}

#endif
#ifdef __cplusplus
XY_LOCAL int XY_MEMBER yyinput(XY_OWN_FORMAL)
#else
XY_LOCAL int XY_MEMBER input(XY_OWN_FORMAL)
#endif
{
  XY_GUTS
  int yybyte;
  if (YYLX_UNLIKELY(!YYLX_G(yy_init) || YYLX_G(yy_c_buf_p) >= YYLX_END)) {
#if XY_CXX
#include "lex-await.c"
#else
    if (!yylx_await_byte(XY_OWN)) return 0;
#endif
  }
  yybyte = YY_SC_TO_UI(YYLX_G(yy_hold_char));
  /* This keeps the end of yytext. */
  *YYLX_G(yy_c_buf_p)++ = '\0';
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
YYLX_MAYBE_UNUSED static void yylx_push_back(int yybyte XY_MORE_OWN_FORMAL) {
#endif
  XY_GUTS
  YY_BUFFER_STATE yybuffer;
  if (YYLX_UNLIKELY(!YYLX_G(yy_init)) && !YY_CURRENT_BUFFER) YYLX_START_READING();
  yybuffer = YY_CURRENT_BUFFER_LVALUE;
  YYLX_RESTORE();
  if (YYLX_G(yy_c_buf_p) < yybuffer->yy_ch_buf + 2) {
    int yyshift;
    if (YYLX_G(yy_c_buf_p) == yybuffer->yy_ch_buf && YYLX_G(yy_n_chars) >= yybuffer->yy_buf_size) YYLX_GROW(yybuffer);
    if ((yyshift = yybuffer->yy_buf_size - YYLX_G(yy_n_chars)) > 0) {
      memmove(yybuffer->yy_ch_buf + yyshift, yybuffer->yy_ch_buf, YYLX_SIZE(YYLX_G(yy_n_chars)));
      YYLX_G(yytext_ptr) += yyshift;
      YYLX_G(yy_c_buf_p) += yyshift;
      YYLX_END_TEXT(yybuffer, yybuffer->yy_buf_size);
    }
  }
  *--YYLX_G(yy_c_buf_p) = YYLX_G(yy_hold_char) = YYLX_CAST(char, yybyte);
  if (YYLX_UNLIKELY(!YYLX_G(yy_init))) yybuffer->yy_buf_pos = YYLX_G(yy_c_buf_p);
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
#if XY_POSIX && !XY_CXX

/* POSIX gives yyless a value, so it is a call. */
XY_LOCAL int yylx_less(char *yytoken, int yycount XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YYLX_G(yytext_ptr) = yytoken;
  YYLX_LESS(yycount);
  return yycount;
}
#endif
