#if defined YYLX_READS && defined YY_INTERACTIVE
  /* An interactive C++ scanner takes no byte from its stream before it needs it. Here each is matched as it comes, with
     no refill. If the room or the input ends, or the mode changes, the token is matched again below. */
  YY_BUFFER_STATE yybuffer = YY_CURRENT_BUFFER_LVALUE;
  const int yymost = YY_READ_BUF_SIZE;
  char *yyend = YYLX_END;
  if (yybuffer->yy_buffer_status == YY_BUFFER_NORMAL && yybuffer->yy_fill_buffer && yy_c_buf_p <= yyend &&
      yybuffer->yy_buf_size - yy_n_chars > yymost) {
    const int yyfirst_mode = YYLX_MODE;
    unsigned yycurrent = yyscan_start[yyfirst_mode - 1];
    char *yyat = yy_c_buf_p;
    char *yybest_end = yyat;
    int yybest = 0;
    char yybyte;
/* Steps over yybyte, and says whether the match is then known. As below, a NUL never ends it. */
#define YYLX_ENDS_TOKEN() \
  (!(yycurrent = YYLX_NEXT(yycurrent, yybyte)) || \
   (YYSCAN_RULE_OF(yycurrent) && \
    (yybest = YYSCAN_RULE_OF(yycurrent), yybest_end = yyat, YYSCAN_IS_FINAL(yycurrent) && yybyte)))
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__ && !defined __EDG__
    /* g++ can tell that no subclass has overridden LexerInput. Then its bytes can be seen in the stream's buffer. */
    const std::streamsize yyheld = yylx_stream_buffer::yyheld(yyin);
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
#pragma GCC diagnostic ignored "-Wpmf-conversions"
    const bool yyis_ours =
        reinterpret_cast<void *>(this->*&yyFlexLexer::LexerInput) == reinterpret_cast<void *>(&yyFlexLexer::LexerInput);
#pragma GCC diagnostic pop
    if (!YYLX_UNLIKELY(yyheld <= 0 || !yyis_ours)) {
      const char *const yystop = yyend + (yyheld < yymost ? yyheld : yymost);
      const char *yynext = yylx_stream_buffer::yynext(yyin);
      while (yyat < yystop) {
        if (yyat < yyend) yybyte = *yyat++;
        else *yyat++ = yybyte = *yynext++;
        if (!YYLX_ENDS_TOKEN()) continue;
        if (yyat > yyend) {
          yylx_stream_buffer::yypass(yyin, YYLX_LENGTH(yyend, yyat));
          yybuffer->yy_n_chars = yy_n_chars += YYLX_LENGTH(yyend, yyat);
          yyat[0] = yyat[1] = '\0';
        }
        yy_c_buf_p = yybest_end;
        return yybest;
      }
      yyend[0] = yyend[1] = '\0';
      yycurrent = yyscan_start[yyfirst_mode - 1];
      yyat = yy_c_buf_p;
    }
#endif
    /* LexerInput may throw, and must find the scanner whole. */
    YYLX_HOLD();
    for (const char *const yylast = yybuffer->yy_ch_buf + (yybuffer->yy_buf_size - yymost); yyat < yylast;) {
      if (yyat == yyend) {
        const int yygot = LexerInput(yyend, yymost);
        if (yygot < 0) YYLX_FAIL("input in flex scanner failed");
        YYLX_END_TEXT(yybuffer, yy_n_chars + (yygot > 0 ? yygot : 0));
        if (yygot <= 0) yybuffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
        if (yygot <= 0 || yyfirst_mode != YYLX_MODE) break;
        yyend += yygot;
      }
      yybyte = *yyat++;
      if (!YYLX_ENDS_TOKEN()) continue;
      yy_c_buf_p = yybest_end;
      return yybest;
    }
  }
#endif
