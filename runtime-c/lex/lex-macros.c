/* What actions are written in. */

/* Much of a scanner is marked so, since only its actions say whether it is used. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wused-but-marked-unused"
#endif

#if XY_REENTRANT
#define YYG(yyfield) yyg->yyfield
#else
#define YYG(yyfield) yyfield
#endif

#if !XY_CXX
typedef int yy_state_type;
#endif
typedef unsigned char YY_CHAR;
#define YY_SC_TO_UI(yybyte) YY_CAST(YY_CHAR, yybyte)

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES XY_RULE_COUNT
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yycondition) (YY_END_OF_BUFFER + (yycondition) + 1)
#if XY_CXX && !XY_BATCH
#define YY_INTERACTIVE
#endif

/* A buffer's status: nothing was asked of its file yet; all is as usual; its file has ended, but not its text. */
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2

/* A start condition has two modes, and the second is for the start of a line. They count from 1. */
#define BEGIN YYG(yy_start) = 1 + 2 *
#define YY_START ((YYG(yy_start) - 1) / 2)
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER_LVALUE YYG(yy_buffer_stack)[YYG(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YYG(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : YY_NULLPTR)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER XY_MORE_OWN)
#define YY_NEW_FILE yyrestart(yyin XY_MORE_OWN)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer

#define YYLX_NEED_BUFFER() \
  do { \
    if (YY_CURRENT_BUFFER) break; \
    yyensure_buffer_stack(XY_OWN); \
    YY_CURRENT_BUFFER_LVALUE = yy_create_buffer(yyin, YY_BUF_SIZE XY_MORE_OWN); \
  } while (0)
#define yy_set_interactive(yyflag) { YYLX_NEED_BUFFER(); YY_CURRENT_BUFFER_LVALUE->yy_is_interactive = (yyflag); }
#define yy_set_bol(yyflag) { YYLX_NEED_BUFFER(); YY_AT_BOL() = (yyflag); }

/* yytext_ptr is where the token starts in the buffer. YYLX_MORE of its bytes were kept by yymore, and
   YYLX_LEAD of those lie there too. The token ends at yy_c_buf_p, whose byte waits in yy_hold_char. */
#if XY_TAKES_MORE
#define yymore() (YYG(yy_more_flag) = 1)
#define YYLX_MORE YYG(yy_more_len)
#else
#define YYLX_MORE 0
#endif
#if XY_ARRAY
#define YYLX_LEAD 0
#else
#define YYLX_LEAD YYLX_MORE
#endif
#define YYLX_TOKEN (YYG(yytext_ptr) + 0)
#define YYLX_END (YY_CURRENT_BUFFER_LVALUE->yy_ch_buf + YYG(yy_n_chars))
#define YYLX_RESTORE() (*YYG(yy_c_buf_p) = YYG(yy_hold_char))
#define YYLX_HOLD() (YYG(yy_hold_char) = *YYG(yy_c_buf_p))

#define unput(yybyte) yyunput(yybyte, YYG(yytext_ptr) XY_MORE_OWN)
#if XY_REJECTS
#define REJECT { goto yyreject; }
#endif

#if XY_COUNTS_LINES
#define YYLX_UNCOUNT_LINES(yykept) (yylineno -= yylx_count_lines(yytext + (yykept), yytext + yyleng))
#else
#define YYLX_UNCOUNT_LINES(yykept) (void)0
#endif
#if XY_ARRAY && XY_TAKES_MORE
/* What yymore kept is in the array alone, so that goes back byte by byte. */
#define YYLX_GIVE_BACK(yykept) \
  do { \
    YYG(yy_c_buf_p) = YYG(yytext_ptr) + ((yykept) < YYLX_MORE ? 0 : (yykept) - YYLX_MORE); \
    YYLX_HOLD(); \
    while ((yykept) < YYLX_MORE) yylx_push_back(yytext[--YYLX_MORE] XY_MORE_OWN); \
  } while (0)
#else
#define YYLX_GIVE_BACK(yykept) (YYG(yy_c_buf_p) = YYG(yytext_ptr) + (yykept), YYLX_HOLD())
#endif
#define yyless(yylength) \
  do { \
    const int yylx_kept = (yylength); \
    YYG(yytext_ptr) = YYLX_TOKEN; \
    YYLX_UNCOUNT_LINES(yylx_kept); \
    YYLX_RESTORE(); \
    YYLX_GIVE_BACK(yylx_kept); \
    yyleng = yylx_kept; \
    yytext[yylx_kept] = '\0'; \
  } while (0)
