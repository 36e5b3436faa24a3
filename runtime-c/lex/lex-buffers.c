/* Buffers, and the stack of them. */

XY_LOCAL void XY_MEMBER yyensure_buffer_stack(XY_OWN_FORMAL) {
  XY_GUTS
  const size_t yyroom = 2 * YYG(yy_buffer_stack_top) + 2;
  if (YYG(yy_buffer_stack) && YYG(yy_buffer_stack_top) + 1 < YYG(yy_buffer_stack_max)) return;
  YYLX_RESIZE(YYG(yy_buffer_stack), YY_BUFFER_STATE, yyroom);
  while (YYG(yy_buffer_stack_max) < yyroom) YYG(yy_buffer_stack)[YYG(yy_buffer_stack_max)++] = YY_NULLPTR;
}

XY_LOCAL void XY_MEMBER yy_load_buffer_state(XY_OWN_FORMAL) {
  XY_GUTS
  YYG(yy_n_chars) = YY_CURRENT_BUFFER_LVALUE->yy_n_chars;
  YYG(yytext_ptr) = YYG(yy_c_buf_p) = YY_CURRENT_BUFFER_LVALUE->yy_buf_pos;
  YYLX_HOLD();
#if XY_CXX
  yyin.rdbuf(YY_CURRENT_BUFFER_LVALUE->yy_input_file);
#else
  yyin = YY_CURRENT_BUFFER_LVALUE->yy_input_file;
#endif
}

#define YYLX_LEAVE_BUFFER() \
  do { \
    YYLX_RESTORE(); \
    YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = YYG(yy_c_buf_p); \
    YY_CURRENT_BUFFER_LVALUE->yy_n_chars = YYG(yy_n_chars); \
  } while (0)
#define YYLX_ENTER_BUFFER() (yy_load_buffer_state(XY_OWN), YYG(yy_did_buffer_switch_on_eof) = 1)

void XY_MEMBER yy_flush_buffer(YY_BUFFER_STATE yybuffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!yybuffer) return;
  yybuffer->yy_ch_buf[0] = yybuffer->yy_ch_buf[1] = '\0';
  yybuffer->yy_buf_pos = yybuffer->yy_ch_buf;
  yybuffer->yy_n_chars = 0;
  yybuffer->yy_at_bol = 1;
  yybuffer->yy_buffer_status = YY_BUFFER_NEW;
  if (yybuffer == YY_CURRENT_BUFFER) yy_load_buffer_state(XY_OWN);
}

XY_LOCAL void XY_MEMBER yy_init_buffer(YY_BUFFER_STATE yybuffer, XY_STREAM yyfile XY_MORE_OWN_FORMAL) {
  XY_GUTS
#if XY_CXX
  /* This may be yyin, which a flush changes. */
  yybuffer->yy_input_file = yyfile.rdbuf();
#else
  yybuffer->yy_input_file = yyfile;
#endif
  yybuffer->yy_fill_buffer = 1;
  yy_flush_buffer(yybuffer XY_MORE_OWN);
  if (yybuffer != YY_CURRENT_BUFFER) {
    yybuffer->yy_bs_lineno = 1;
    yybuffer->yy_bs_column = 0;
  }
#if XY_ASKS_TERMINAL
  {
    const int yyerrno = errno;
    yybuffer->yy_is_interactive = yyfile && isatty(fileno(yyfile)) > 0;
    errno = yyerrno;
  }
#elif XY_ALWAYS_INTERACTIVE
  yybuffer->yy_is_interactive = 1;
#else
  yybuffer->yy_is_interactive = 0;
#endif
}

YY_BUFFER_STATE XY_MEMBER yy_create_buffer(XY_STREAM yyfile, int yysize XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yybuffer = YY_NULLPTR;
  YYLX_RESIZE(yybuffer, struct yy_buffer_state, 1);
  yybuffer->yy_buf_size = yysize;
  yybuffer->yy_is_our_buffer = 1;
  yybuffer->yy_ch_buf = YY_CAST(char *, yyalloc(YYLX_SIZE(yysize) + 2 XY_MORE_OWN));
  if (yybuffer->yy_ch_buf) {
    yy_init_buffer(yybuffer, yyfile XY_MORE_OWN);
  } else {
    /* The program may jump out of the error, and go on. */
    yyfree(yybuffer XY_MORE_OWN);
    yybuffer = YY_NULLPTR;
    YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");
  }
  return yybuffer;
}

void XY_MEMBER yy_delete_buffer(YY_BUFFER_STATE yybuffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!yybuffer) return;
  if (yybuffer == YY_CURRENT_BUFFER) YY_CURRENT_BUFFER_LVALUE = YY_NULLPTR;
  if (yybuffer->yy_is_our_buffer) yyfree(yybuffer->yy_ch_buf XY_MORE_OWN);
  yyfree(yybuffer XY_MORE_OWN);
}

void XY_MEMBER yyrestart(XY_STREAM yyfile XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (YY_CURRENT_BUFFER) {
    yy_init_buffer(YY_CURRENT_BUFFER_LVALUE, yyfile XY_MORE_OWN);
    return;
  }
  yyensure_buffer_stack(XY_OWN);
  YY_CURRENT_BUFFER_LVALUE = yy_create_buffer(yyfile, YY_BUF_SIZE XY_MORE_OWN);
  yy_load_buffer_state(XY_OWN);
}

void XY_MEMBER yy_switch_to_buffer(YY_BUFFER_STATE yybuffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  yyensure_buffer_stack(XY_OWN);
  if (YY_CURRENT_BUFFER_LVALUE == yybuffer) return;
  if (YY_CURRENT_BUFFER_LVALUE) YYLX_LEAVE_BUFFER();
  YY_CURRENT_BUFFER_LVALUE = yybuffer;
  if (yybuffer) YYLX_ENTER_BUFFER();
}

void XY_MEMBER yypush_buffer_state(YY_BUFFER_STATE yybuffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!yybuffer) return;
  yyensure_buffer_stack(XY_OWN);
  if (YY_CURRENT_BUFFER_LVALUE) {
    YYLX_LEAVE_BUFFER();
    YYG(yy_buffer_stack_top)++;
  }
  YY_CURRENT_BUFFER_LVALUE = yybuffer;
  YYLX_ENTER_BUFFER();
}

void XY_MEMBER yypop_buffer_state(XY_OWN_FORMAL) {
  XY_GUTS
  if (!YY_CURRENT_BUFFER) return;
  yy_delete_buffer(YY_CURRENT_BUFFER_LVALUE XY_MORE_OWN);
  if (YYG(yy_buffer_stack_top)) YYG(yy_buffer_stack_top)--;
  if (YY_CURRENT_BUFFER_LVALUE) YYLX_ENTER_BUFFER();
}
#if XY_SCAN_BUFFER

YY_BUFFER_STATE yy_scan_buffer(char *yybase, yy_size_t yysize XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yybuffer = YY_NULLPTR;
  if (yysize - 2 > YYLX_MAX_TEXT || yybase[yysize - 2] || yybase[yysize - 1]) return YY_NULLPTR;
  yyensure_buffer_stack(XY_OWN);
  YYLX_RESIZE(yybuffer, struct yy_buffer_state, 1);
  yybuffer->yy_input_file = YY_NULLPTR;
  yybuffer->yy_ch_buf = yybuffer->yy_buf_pos = yybase;
  yybuffer->yy_buf_size = yybuffer->yy_n_chars = YY_CAST(int, yysize - 2);
  yybuffer->yy_is_our_buffer = yybuffer->yy_is_interactive = yybuffer->yy_fill_buffer = yybuffer->yy_bs_column = 0;
  yybuffer->yy_at_bol = yybuffer->yy_bs_lineno = 1;
  yybuffer->yy_buffer_status = YY_BUFFER_NEW;
  yy_switch_to_buffer(yybuffer XY_MORE_OWN);
  return yybuffer;
}
#endif
#if XY_SCAN_BYTES

YY_BUFFER_STATE yy_scan_bytes(const char *yysource, int yylength XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yybuffer;
  if (YYLX_SIZE(yylength) > YYLX_MAX_TEXT) YYLX_TOO_LONG();
  yyensure_buffer_stack(XY_OWN);
  yybuffer = yy_create_buffer(YY_NULLPTR, yylength XY_MORE_OWN);
  if (yylength) memcpy(yybuffer->yy_ch_buf, yysource, YYLX_SIZE(yylength));
  yybuffer->yy_ch_buf[yylength] = yybuffer->yy_ch_buf[yylength + 1] = '\0';
  yybuffer->yy_n_chars = yylength;
  yybuffer->yy_is_interactive = yybuffer->yy_fill_buffer = 0;
  yy_switch_to_buffer(yybuffer XY_MORE_OWN);
  return yybuffer;
}
#endif
#if XY_SCAN_STRING

YY_BUFFER_STATE yy_scan_string(const char *yystring XY_MORE_OWN_FORMAL) {
  const size_t yylength = strlen(yystring);
  return yy_scan_bytes(yystring, yylength > YYLX_MAX_TEXT ? -1 : YY_CAST(int, yylength) XY_MORE_OWN);
}
#endif
