/* Buffers, and the stack of them. */

XY_LOCAL void XY_MEMBER yyensure_buffer_stack(XY_OWN_FORMAL) {
  XY_GUTS
  size_t yyroom;
  if (!YYLX_G(yy_buffer_stack)) YYLX_G(yy_buffer_stack_top) = YYLX_G(yy_buffer_stack_max) = 0;
  if (YYLX_G(yy_buffer_stack_top) + 1 < YYLX_G(yy_buffer_stack_max)) return;
  yyroom = 2 * YYLX_G(yy_buffer_stack_top) + 2;
  YYLX_RESIZE(YYLX_G(yy_buffer_stack), YY_BUFFER_STATE, yyroom);
  while (YYLX_G(yy_buffer_stack_max) < yyroom) YYLX_G(yy_buffer_stack)[YYLX_G(yy_buffer_stack_max)++] = YYLX_NULLPTR;
}

XY_LOCAL void XY_MEMBER yy_load_buffer_state(XY_OWN_FORMAL) {
  XY_GUTS
  YYLX_G(yy_n_chars) = YY_CURRENT_BUFFER_LVALUE->yy_n_chars;
  YYLX_G(yytext_ptr) = YYLX_G(yy_c_buf_p) = YY_CURRENT_BUFFER_LVALUE->yy_buf_pos;
  YYLX_HOLD();
#if XY_CXX
  yyin.rdbuf(YY_CURRENT_BUFFER_LVALUE->yy_input_file);
#else
  yyin = YY_CURRENT_BUFFER_LVALUE->yy_input_file;
#endif
#if XY_REENTRANT
  if (yyg->yylx_has_lineno) yylineno = yyg->yylx_lineno;
  if (yyg->yylx_has_column) yycolumn = yyg->yylx_column;
  yyg->yylx_lineno = yyg->yylx_column = yyg->yylx_has_lineno = yyg->yylx_has_column = 0;
#endif
}

#define YYLX_LEAVE_BUFFER() \
  do { \
    YYLX_RESTORE(); \
    YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = YYLX_G(yy_c_buf_p); \
    YY_CURRENT_BUFFER_LVALUE->yy_n_chars = YYLX_G(yy_n_chars); \
  } while (0)
#define YYLX_ENTER_BUFFER() (yy_load_buffer_state(XY_OWN), YYLX_G(yy_did_buffer_switch_on_eof) = 1)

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
  YY_BUFFER_STATE yybuffer = YYLX_NULLPTR;
  YYLX_RESIZE(yybuffer, struct yy_buffer_state, 1);
  yybuffer->yy_buf_size = yysize;
  yybuffer->yy_is_our_buffer = 1;
  yybuffer->yy_ch_buf = YYLX_CAST(char *, yylx_allocate(YYLX_NULLPTR, YYLX_SIZE(yysize) + 2 XY_MORE_OWN));
  if (yybuffer->yy_ch_buf) {
    yy_init_buffer(yybuffer, yyfile XY_MORE_OWN);
  } else {
    /* The program may jump out of the error, and go on. */
    yyfree(yybuffer XY_MORE_OWN);
    yybuffer = YYLX_NULLPTR;
    YYLX_FAIL("out of dynamic memory in yy_create_buffer()");
  }
  return yybuffer;
}

void XY_MEMBER yy_delete_buffer(YY_BUFFER_STATE yybuffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!yybuffer) return;
  if (yybuffer == YY_CURRENT_BUFFER) YY_CURRENT_BUFFER_LVALUE = YYLX_NULLPTR;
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
    YYLX_G(yy_buffer_stack_top)++;
  }
  YY_CURRENT_BUFFER_LVALUE = yybuffer;
  YYLX_ENTER_BUFFER();
}

void XY_MEMBER yypop_buffer_state(XY_OWN_FORMAL) {
  XY_GUTS
  if (!YY_CURRENT_BUFFER) return;
  yy_delete_buffer(YY_CURRENT_BUFFER_LVALUE XY_MORE_OWN);
  if (YYLX_G(yy_buffer_stack_top)) YYLX_G(yy_buffer_stack_top)--;
  if (YY_CURRENT_BUFFER_LVALUE) YYLX_ENTER_BUFFER();
}
#if XY_SCAN_BUFFER

YY_BUFFER_STATE yy_scan_buffer(char *yybase, yy_size_t yysize XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yybuffer = YYLX_NULLPTR;
  if (yysize - 2 > YYLX_MAX_TEXT || yybase[yysize - 2] || yybase[yysize - 1]) return YYLX_NULLPTR;
  yyensure_buffer_stack(XY_OWN);
  YYLX_RESIZE(yybuffer, struct yy_buffer_state, 1);
  yybuffer->yy_input_file = YYLX_NULLPTR;
  yybuffer->yy_ch_buf = yybuffer->yy_buf_pos = yybase;
  yybuffer->yy_buf_size = yybuffer->yy_n_chars = YYLX_CAST(int, yysize - 2);
  yybuffer->yy_is_our_buffer = yybuffer->yy_is_interactive = yybuffer->yy_fill_buffer = yybuffer->yy_bs_column = 0;
  yybuffer->yy_at_bol = yybuffer->yy_bs_lineno = 1;
  yybuffer->yy_buffer_status = YY_BUFFER_NEW;
  yy_switch_to_buffer(yybuffer XY_MORE_OWN);
  return yybuffer;
}
#endif
#if XY_SCAN_BYTES

YY_BUFFER_STATE yy_scan_bytes(const char *yysource, int yycount XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE yybuffer;
  if (YYLX_SIZE(yycount) > YYLX_MAX_TEXT) YYLX_TOO_LONG();
  yyensure_buffer_stack(XY_OWN);
  yybuffer = yy_create_buffer(YYLX_NULLPTR, yycount XY_MORE_OWN);
  if (yycount) memcpy(yybuffer->yy_ch_buf, yysource, YYLX_SIZE(yycount));
  yybuffer->yy_ch_buf[yycount] = yybuffer->yy_ch_buf[yycount + 1] = '\0';
  yybuffer->yy_n_chars = yycount;
  yybuffer->yy_is_interactive = yybuffer->yy_fill_buffer = 0;
  yy_switch_to_buffer(yybuffer XY_MORE_OWN);
  return yybuffer;
}
#endif
#if XY_SCAN_STRING

YY_BUFFER_STATE yy_scan_string(const char *yystring XY_MORE_OWN_FORMAL) {
  const size_t yycount = strlen(yystring);
  return yy_scan_bytes(yystring, yycount > YYLX_MAX_TEXT ? -1 : YYLX_CAST(int, yycount) XY_MORE_OWN);
}
#endif
