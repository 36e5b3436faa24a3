/* Buffers, and the stack of them. */

XY_LOCAL void XY_MEMBER yyensure_buffer_stack(XY_OWN_FORMAL) {
  XY_GUTS
  size_t room;
  if (!YYLX_G(yy_buffer_stack)) YYLX_G(yy_buffer_stack_top) = YYLX_G(yy_buffer_stack_max) = 0;
  if (YYLX_G(yy_buffer_stack_top) + 1 < YYLX_G(yy_buffer_stack_max)) return;
  room = 2 * YYLX_G(yy_buffer_stack_top) + 2;
  YYLX_RESIZE(YYLX_G(yy_buffer_stack), YY_BUFFER_STATE, room);
  while (YYLX_G(yy_buffer_stack_max) < room) YYLX_G(yy_buffer_stack)[YYLX_G(yy_buffer_stack_max)++] = YYLX_NULLPTR;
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

void XY_MEMBER yy_flush_buffer(YY_BUFFER_STATE buffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!buffer) return;
  buffer->yy_ch_buf[0] = buffer->yy_ch_buf[1] = '\0';
  buffer->yy_buf_pos = buffer->yy_ch_buf;
  buffer->yy_n_chars = 0;
  buffer->yy_at_bol = 1;
  buffer->yy_buffer_status = YY_BUFFER_NEW;
  if (buffer == YY_CURRENT_BUFFER) yy_load_buffer_state(XY_OWN);
}

XY_LOCAL void XY_MEMBER yy_init_buffer(YY_BUFFER_STATE buffer, XY_STREAM file XY_MORE_OWN_FORMAL) {
  XY_GUTS
#if XY_CXX
  /* This may be yyin, which a flush changes. */
  buffer->yy_input_file = file.rdbuf();
#else
  buffer->yy_input_file = file;
#endif
  buffer->yy_fill_buffer = 1;
  yy_flush_buffer(buffer XY_MORE_OWN);
  if (buffer != YY_CURRENT_BUFFER) {
    buffer->yy_bs_lineno = 1;
    buffer->yy_bs_column = 0;
  }
#if XY_ASKS_TERMINAL
  {
    const int yyerrno = errno;
    buffer->yy_is_interactive = file && isatty(fileno(file)) > 0;
    errno = yyerrno;
  }
#elif XY_ALWAYS_INTERACTIVE
  buffer->yy_is_interactive = 1;
#else
  buffer->yy_is_interactive = 0;
#endif
}

YY_BUFFER_STATE XY_MEMBER yy_create_buffer(XY_STREAM file, int size XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE buffer = YYLX_NULLPTR;
  YYLX_RESIZE(buffer, struct yy_buffer_state, 1);
  buffer->yy_buf_size = size;
  buffer->yy_is_our_buffer = 1;
  buffer->yy_ch_buf = YYLX_CAST(char *, yylx_allocate(YYLX_NULLPTR, YYLX_SIZE(size) + 2 XY_MORE_OWN));
  if (buffer->yy_ch_buf) {
    yy_init_buffer(buffer, file XY_MORE_OWN);
  } else {
    /* The program may jump out of the error, and go on. */
    yyfree(buffer XY_MORE_OWN);
    buffer = YYLX_NULLPTR;
    YYLX_FAIL("out of dynamic memory in yy_create_buffer()");
  }
  return buffer;
}

void XY_MEMBER yy_delete_buffer(YY_BUFFER_STATE buffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!buffer) return;
  if (buffer == YY_CURRENT_BUFFER) YY_CURRENT_BUFFER_LVALUE = YYLX_NULLPTR;
  if (buffer->yy_is_our_buffer) yyfree(buffer->yy_ch_buf XY_MORE_OWN);
  yyfree(buffer XY_MORE_OWN);
}

void XY_MEMBER yyrestart(XY_STREAM file XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (YY_CURRENT_BUFFER) {
    yy_init_buffer(YY_CURRENT_BUFFER_LVALUE, file XY_MORE_OWN);
    return;
  }
  yyensure_buffer_stack(XY_OWN);
  YY_CURRENT_BUFFER_LVALUE = yy_create_buffer(file, YY_BUF_SIZE XY_MORE_OWN);
  yy_load_buffer_state(XY_OWN);
}

void XY_MEMBER yy_switch_to_buffer(YY_BUFFER_STATE buffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  yyensure_buffer_stack(XY_OWN);
  if (YY_CURRENT_BUFFER_LVALUE == buffer) return;
  if (YY_CURRENT_BUFFER_LVALUE) YYLX_LEAVE_BUFFER();
  YY_CURRENT_BUFFER_LVALUE = buffer;
  if (buffer) YYLX_ENTER_BUFFER();
}

void XY_MEMBER yypush_buffer_state(YY_BUFFER_STATE buffer XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (!buffer) return;
  yyensure_buffer_stack(XY_OWN);
  if (YY_CURRENT_BUFFER_LVALUE) {
    YYLX_LEAVE_BUFFER();
    YYLX_G(yy_buffer_stack_top)++;
  }
  YY_CURRENT_BUFFER_LVALUE = buffer;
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

YY_BUFFER_STATE yy_scan_buffer(char *base, yy_size_t size XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE buffer = YYLX_NULLPTR;
  if (size - 2 > YYLX_MAX_TEXT || base[size - 2] || base[size - 1]) return YYLX_NULLPTR;
  yyensure_buffer_stack(XY_OWN);
  YYLX_RESIZE(buffer, struct yy_buffer_state, 1);
  buffer->yy_input_file = YYLX_NULLPTR;
  buffer->yy_ch_buf = buffer->yy_buf_pos = base;
  buffer->yy_buf_size = buffer->yy_n_chars = YYLX_CAST(int, size - 2);
  buffer->yy_is_our_buffer = buffer->yy_is_interactive = buffer->yy_fill_buffer = buffer->yy_bs_column = 0;
  buffer->yy_at_bol = buffer->yy_bs_lineno = 1;
  buffer->yy_buffer_status = YY_BUFFER_NEW;
  yy_switch_to_buffer(buffer XY_MORE_OWN);
  return buffer;
}
#endif
#if XY_SCAN_BYTES

YY_BUFFER_STATE yy_scan_bytes(const char *source, int count XY_MORE_OWN_FORMAL) {
  XY_GUTS
  YY_BUFFER_STATE buffer;
  if (YYLX_SIZE(count) > YYLX_MAX_TEXT) YYLX_TOO_LONG();
  yyensure_buffer_stack(XY_OWN);
  buffer = yy_create_buffer(YYLX_NULLPTR, count XY_MORE_OWN);
  if (count) memcpy(buffer->yy_ch_buf, source, YYLX_SIZE(count));
  buffer->yy_ch_buf[count] = buffer->yy_ch_buf[count + 1] = '\0';
  buffer->yy_n_chars = count;
  buffer->yy_is_interactive = buffer->yy_fill_buffer = 0;
  yy_switch_to_buffer(buffer XY_MORE_OWN);
  return buffer;
}
#endif
#if XY_SCAN_STRING

YY_BUFFER_STATE yy_scan_string(const char *string XY_MORE_OWN_FORMAL) {
  const size_t count = strlen(string);
  return yy_scan_bytes(string, count > YYLX_MAX_TEXT ? -1 : YYLX_CAST(int, count) XY_MORE_OWN);
}
#endif
