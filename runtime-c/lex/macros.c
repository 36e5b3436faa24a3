/* Not ours: unput */
/* What actions are written in. */

/* Much of a scanner is marked so, since only its actions say whether it is used. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wused-but-marked-unused"
#endif

#if XY_REENTRANT
#define YYLX_G(field) yyg->field
#else
#define YYLX_G(field) field
#endif

#if !XY_CXX
typedef int yy_state_type;
#endif
typedef unsigned char YY_CHAR;
#define YY_SC_TO_UI(byte) YYLX_CAST(YY_CHAR, byte)

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES XY_RULE_COUNT
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + (condition) + 1)
#if XY_CXX && !XY_BATCH
#define YY_INTERACTIVE
#endif

/* A buffer's status: nothing was asked of its file yet; all is as usual; its file has ended, but not its text. */
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2

/* What a refill finds: more text; or the end of the input, with no text left to match or with some. */
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2

/* A macro may be a block, and clang calls a semicolon after a block stray. It spares one after an empty macro, and
   is told to in an action that uses a block of ours. */
#define YYLX_NOTHING
#ifdef __has_warning
#if __has_warning("-Wextra-semi-stmt")
#define YYLX_USES_BLOCK _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wextra-semi-stmt\"")
#define YYLX_USED_BLOCK _Pragma("clang diagnostic pop")
#endif
#endif
#ifndef YYLX_USES_BLOCK
#define YYLX_USES_BLOCK
#define YYLX_USED_BLOCK
#endif

/* A start condition has two modes, and the second is for the start of a line. They count from 1. */
#define BEGIN YYLX_G(yy_start) = 1 + 2 *
#define YY_START ((YYLX_G(yy_start) - 1) / 2)
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER_LVALUE YYLX_G(yy_buffer_stack)[YYLX_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YYLX_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : YYLX_NULLPTR)
#if !XY_CXX
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER XY_MORE_OWN)
#endif
#define YY_NEW_FILE yyrestart(yyin XY_MORE_OWN)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer

#define YYLX_NEED_BUFFER() \
  do { \
    if (YY_CURRENT_BUFFER) break; \
    yyensure_buffer_stack(XY_OWN); \
    YY_CURRENT_BUFFER_LVALUE = yy_create_buffer(yyin, YY_BUF_SIZE XY_MORE_OWN); \
  } while (0)
#define yy_set_interactive(flag) \
  { \
    YYLX_NEED_BUFFER(); \
    YY_CURRENT_BUFFER_LVALUE->yy_is_interactive = (flag); \
  }
#define yy_set_bol(flag) \
  { \
    YYLX_NEED_BUFFER(); \
    YY_AT_BOL() = (flag); \
  }

/* yytext_ptr is where the token starts in the buffer. YYLX_MORE of its bytes were kept by yymore, and
   YYLX_LEAD of those lie there too. The token ends at yy_c_buf_p, whose byte waits in yy_hold_char. */
#if XY_TAKES_MORE && XY_ARRAY && !XY_REENTRANT
#define YYLX_WANTS_MORE yylx_more_flag
#define YYLX_MORE yylx_more_len
#elif XY_TAKES_MORE
#define YYLX_WANTS_MORE YYLX_G(yy_more_flag)
#define YYLX_MORE YYLX_G(yy_more_len)
#else
#define YYLX_MORE 0
#endif
#if XY_TAKES_MORE
#define yymore() (YYLX_WANTS_MORE = 1)
#else
#define yymore() yylx_needs_option_yymore
#endif
#if XY_ARRAY
#define YYLX_LEAD 0
#else
#define YYLX_LEAD YYLX_MORE
#endif
#define YY_MORE_ADJ YYLX_LEAD
#define YYLX_TOKEN (YYLX_G(yytext_ptr) + 0)
#define YYLX_END (YY_CURRENT_BUFFER_LVALUE->yy_ch_buf + YYLX_G(yy_n_chars))
#define YYLX_RESTORE() (*YYLX_G(yy_c_buf_p) = YYLX_G(yy_hold_char))
#define YYLX_HOLD() (YYLX_G(yy_hold_char) = *YYLX_G(yy_c_buf_p))

#if XY_POSIX
#define unput(byte) (yyunput(byte, YYLX_G(yytext_ptr) XY_MORE_OWN), yylx_byte(YYLX_G(yy_hold_char)))
#else
#define unput(byte) yyunput(byte, YYLX_G(yytext_ptr) XY_MORE_OWN)
#endif
#if XY_REJECTS
#define REJECT \
  { goto reject; }
#else
#define REJECT yylx_needs_option_reject
#endif

/* These take back the lines of the token's end: from a length on, or from a place in the buffer. */
#if XY_COUNTS_LINES
#define YY_LESS_LINENO(kept) (yylineno -= yylx_count_lines(yytext + (kept), yytext + yyleng))
#define YY_LINENO_REWIND_TO(place) (yylineno -= yylx_count_lines(place, YYLX_G(yy_c_buf_p)))
#else
#define YY_LESS_LINENO(kept) (void)0
#define YY_LINENO_REWIND_TO(place) (void)0
#endif
#if XY_ARRAY && XY_TAKES_MORE
/* What yymore kept is in the array alone, so that goes back byte by byte. */
#define YYLX_GIVE_BACK(kept) \
  do { \
    YYLX_G(yy_c_buf_p) = YYLX_G(yytext_ptr) + ((kept) < YYLX_MORE ? 0 : (kept)-YYLX_MORE); \
    YYLX_HOLD(); \
    while ((kept) < YYLX_MORE) yylx_push_back(yytext[--YYLX_MORE] XY_MORE_OWN); \
  } while (0)
#else
#define YYLX_GIVE_BACK(kept) (YYLX_G(yy_c_buf_p) = YYLX_G(yytext_ptr) + (kept), YYLX_HOLD())
#endif
#define YYLX_LESS(length) \
  do { \
    const int yylx_kept = (length); \
    YYLX_G(yytext_ptr) = YYLX_TOKEN; \
    YY_LESS_LINENO(yylx_kept); \
    YYLX_RESTORE(); \
    YYLX_GIVE_BACK(yylx_kept); \
    yyleng = yylx_kept; \
    yytext[yylx_kept] = '\0'; \
  } while (0)
#if XY_POSIX && !XY_CXX
#define yyless(length) yylx_less(YYLX_TOKEN, length XY_MORE_OWN)
#else
#define yyless(length) YYLX_LESS(length)
#endif
