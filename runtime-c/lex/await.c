  /* Puts a byte at yy_c_buf_p for input, or returns 0. */
  if (!YY_CURRENT_BUFFER) YYLX_START_READING();
  for (YYLX_RESTORE(); YYLX_G(yy_c_buf_p) >= YYLX_END; YYLX_RESTORE()) {
    const int found = yylx_refill(XY_OWN);
    if (found == EOB_ACT_CONTINUE_SCAN) continue;
    if (found == EOB_ACT_LAST_MATCH && YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) YYLX_RESTART_KEEPING_TEXT();
    if (YYLX_WRAPS_UP()) return 0;
    if (!YYLX_SWITCHED) YYLX_RESTART_KEEPING_TEXT();
  }
  /* The first yylex starts there. */
  if (!YYLX_G(yy_init)) YY_CURRENT_BUFFER_LVALUE->yy_buf_pos = YYLX_G(yy_c_buf_p) + 1;
