/* The stack of start conditions. */
#if XY_PUSH_STATE

XY_LOCAL void XY_MEMBER yy_push_state(int condition XY_MORE_OWN_FORMAL) {
  XY_GUTS
  if (YYLX_G(yy_start_stack_ptr) >= YYLX_G(yy_start_stack_depth)) {
    const int room = YYLX_G(yy_start_stack_depth) + YYLX_G(yy_start_stack_depth) / 2 + YY_START_STACK_INCR;
    YYLX_RESIZE(YYLX_G(yy_start_stack), int, YYLX_SIZE(room));
    YYLX_G(yy_start_stack_depth) = room;
  }
  YYLX_G(yy_start_stack)[YYLX_G(yy_start_stack_ptr)++] = YY_START;
  BEGIN condition;
}
#endif
#if XY_POP_STATE

XY_LOCAL void XY_MEMBER yy_pop_state(XY_OWN_FORMAL) {
  XY_GUTS
  if (YYLX_G(yy_start_stack_ptr) > 0) {
    BEGIN YYLX_G(yy_start_stack)[--YYLX_G(yy_start_stack_ptr)];
  } else {
    YYLX_FAIL("start-condition stack underflow");
  }
}
#endif
#if XY_TOP_STATE

XY_LOCAL int XY_MEMBER yy_top_state(XY_OWN_FORMAL) {
  XY_GUTS
  return YYLX_G(yy_start_stack_ptr) > 0 ? YYLX_G(yy_start_stack)[YYLX_G(yy_start_stack_ptr) - 1] : YY_START;
}
#endif
