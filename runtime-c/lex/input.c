/* Not ours: input read */
/* Getting text into the current buffer: from its file, and from an action. */

#if !XY_CXX
#ifdef YYLX_READS
static int yylx_read(char *to, int most XY_MORE_OWN_FORMAL) {
  XY_GUTS
  int count = 0;
#if !XY_READ
  int byte = 0;
#endif
  /* A text in memory, or yyrestart(NULL), has left none. */
  if (!yyin) yyin = stdin;
#if XY_READ
  while ((count = YYLX_CAST(int, read(fileno(yyin), to, YYLX_SIZE(most)))) < 0)
    if (errno != EINTR) {
      if (YYLX_TRUE) YYLX_FAIL("input in flex scanner failed");
      return 0;
    }
#else
  do {
    errno = 0;
    if (YY_CURRENT_BUFFER_LVALUE->yy_is_interactive)
      while (count < most && byte != '\n' && (byte = getc(yyin)) != EOF) to[count++] = YYLX_CAST(char, byte);
    else count = YYLX_CAST(int, fread(to, 1, YYLX_SIZE(most), yyin));
    if (errno != EINTR || !ferror(yyin)) break;
    /* A signal is no error, whether or not some bytes came before it. */
    clearerr(yyin);
  } while (!count);
  if (!count && ferror(yyin)) YYLX_FAIL("input in flex scanner failed");
#endif
  return count;
}
#endif

#endif
#if XY_CXX
/* A subclass's LexerError may return. */
yynoreturn static void yylx_exit();
#define YYLX_CXX_ON_RESIZE(block) \
  if (!(block)) yylx_exit()
#endif
/* Doubles the room of a buffer, and moves the scanner's places with its text. */
#define YYLX_GROW(buffer) \
  do { \
    char *const before = (buffer)->yy_ch_buf; \
    char *after = (buffer)->yy_is_our_buffer ? before : YYLX_NULLPTR; \
    const int token = YYLX_LENGTH(before, YYLX_G(yytext_ptr)); \
    const int next = YYLX_LENGTH(before, YYLX_G(yy_c_buf_p)); \
    const int room = (buffer)->yy_buf_size; \
    const int size = room < YYLX_MAX_TEXT / 2 ? 2 * room + 2 : YYLX_MAX_TEXT; \
    if (size == room) YYLX_TOO_LONG(); \
    YYLX_RESIZE(after, char, YYLX_SIZE(size) + 2); \
    YYLX_CXX_ON_RESIZE(after); \
    if (!(buffer)->yy_is_our_buffer) memcpy(after, (buffer)->yy_ch_buf, YYLX_SIZE(YYLX_G(yy_n_chars)) + 2); \
    (buffer)->yy_ch_buf = (buffer)->yy_buf_pos = after; \
    (buffer)->yy_buf_size = size; \
    (buffer)->yy_is_our_buffer = 1; \
    YYLX_G(yytext_ptr) = after + token; \
    YYLX_G(yy_c_buf_p) = after + next; \
  } while (0)

#define YYLX_END_TEXT(buffer, length) \
  do { \
    YYLX_G(yy_n_chars) = (buffer)->yy_n_chars = (length); \
    (buffer)->yy_ch_buf[YYLX_G(yy_n_chars)] = (buffer)->yy_ch_buf[YYLX_G(yy_n_chars) + 1] = '\0'; \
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
  if (yylx_ending == EOB_ACT_END_OF_FILE) YY_NEW_FILE;
  else yylx_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
  return yylx_ending;
}

/* At the end of the input: whether yywrap has found no other. As a constant, it would make code unreachable. */
#define YYLX_SWITCHED YYLX_G(yy_did_buffer_switch_on_eof)
#define YYLX_WRAPS_UP() (YYLX_SWITCHED = 0, yywrap(XY_OWN) ? (YYLX_SWITCHED = 1) : 0)

#if XY_COUNTS_LINES && XY_REENTRANT
#define YYLX_ADD_LINES(count) \
  do { \
    const int lines = (count); \
    if (lines) yylineno += lines, yycolumn = 0; \
  } while (0)
#elif XY_COUNTS_LINES
#define YYLX_ADD_LINES(count) (yylineno += (count))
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
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER; \
    const int keeps = buffer && YYLX_G(yytext_ptr) == buffer->yy_ch_buf; \
    const int room = keeps ? YYLX_CAST(int, buffer->yy_buf_size) : 0; \
    int kept = keeps ? YYLX_LENGTH(YYLX_G(yytext_ptr), YYLX_G(yy_c_buf_p)) : 0; \
    char flushed[2] = {0, 0}; \
    if (kept) memcpy(flushed, YYLX_G(yytext_ptr), 2); \
    YY_NEW_FILE; \
    if (!kept) break; \
    memcpy(YYLX_G(yytext_ptr), flushed, 2); \
    kept += YYLX_G(yytext_ptr)[kept - 1] && kept < room; \
    YYLX_END_TEXT(buffer, kept); \
    buffer->yy_buf_pos = YYLX_G(yy_c_buf_p) = YYLX_G(yytext_ptr) + kept; \
    YYLX_HOLD(); \
  } while (0)

#if !XY_CXX
/* Within input, this would slow each call. A class can have no member for it. */
#ifdef __GNUC__
__attribute((__noinline__))
#endif
XY_LOCAL int
yylx_await_byte(XY_OWN_FORMAL) {
  XY_GUTS
#include "lex/await.c"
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
  int byte;
  if (YYLX_UNLIKELY(!YYLX_G(yy_init) || YYLX_G(yy_c_buf_p) >= YYLX_END)) {
#if XY_CXX
#include "lex/await.c"
#else
    if (!yylx_await_byte(XY_OWN)) return 0;
#endif
  }
  byte = YY_SC_TO_UI(YYLX_G(yy_hold_char));
  /* This keeps the end of yytext. */
  *YYLX_G(yy_c_buf_p)++ = '\0';
  YYLX_HOLD();
#if XY_ANCHORS
  YY_AT_BOL() = byte == '\n';
#endif
#if XY_COUNTS_LINES
  YYLX_ADD_LINES(byte == '\n');
#endif
  return byte;
}
#endif
#endif

/* Puts a byte before the text that is still to be scanned. Near the buffer's start, the text first moves to its end. */
#if XY_CXX
void yyFlexLexer::yyunput(int byte, char *) {
#else
YYLX_MAYBE_UNUSED static void yylx_push_back(int byte XY_MORE_OWN_FORMAL) {
#endif
  XY_GUTS
  YY_BUFFER_STATE buffer;
  if (YYLX_UNLIKELY(!YYLX_G(yy_init)) && !YY_CURRENT_BUFFER) YYLX_START_READING();
  buffer = YY_CURRENT_BUFFER_LVALUE;
  YYLX_RESTORE();
  if (YYLX_G(yy_c_buf_p) < buffer->yy_ch_buf + 2) {
    int shift;
    if (YYLX_G(yy_c_buf_p) == buffer->yy_ch_buf && YYLX_G(yy_n_chars) >= buffer->yy_buf_size) YYLX_GROW(buffer);
    if ((shift = buffer->yy_buf_size - YYLX_G(yy_n_chars)) > 0) {
      memmove(buffer->yy_ch_buf + shift, buffer->yy_ch_buf, YYLX_SIZE(YYLX_G(yy_n_chars)));
      YYLX_G(yytext_ptr) += shift;
      YYLX_G(yy_c_buf_p) += shift;
      YYLX_END_TEXT(buffer, buffer->yy_buf_size);
    }
  }
  *--YYLX_G(yy_c_buf_p) = YYLX_G(yy_hold_char) = YYLX_CAST(char, byte);
  if (YYLX_UNLIKELY(!YYLX_G(yy_init))) buffer->yy_buf_pos = YYLX_G(yy_c_buf_p);
#if XY_CXX && XY_COUNTS_LINES
  yylineno -= byte == '\n';
#endif
}
#if XY_UNPUT && !XY_CXX

#ifndef YY_NO_UNPUT
XY_LOCAL void yyunput(int byte, char *unused XY_MORE_OWN_FORMAL) {
  XY_GUTS
  (void)unused;
  yylx_push_back(byte XY_MORE_OWN);
#if XY_COUNTS_LINES
  yylineno -= byte == '\n';
#endif
}
#endif
#endif
#if XY_POSIX && !XY_CXX

/* POSIX gives yyless a value, so it is a call. */
XY_LOCAL int yylx_less(char *token, int count XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YYLX_G(yytext_ptr) = token;
  YYLX_LESS(count);
  return count;
}
#endif
