/* Lets an interactive C++ scanner take bytes from its stream without a call of `get` for each. Only a subclass may see
   what a stream's buffer holds. */
struct yylx_stream_buffer : std::streambuf {
  static const char *yynext(std::istream &yyfrom) { return (yyfrom.rdbuf()->*&yylx_stream_buffer::gptr)(); }

  /* The bytes for which `get` would do no more than move on in the buffer. */
  static std::streamsize yyheld(std::istream &yyfrom) {
    if (!yyfrom.good() || yyfrom.tie() || yyfrom.gcount() != 1) return 0;
    return (yyfrom.rdbuf()->*&yylx_stream_buffer::egptr)() - yynext(yyfrom);
  }

  static void yypass(std::istream &yyfrom, int yycount) { (yyfrom.rdbuf()->*&yylx_stream_buffer::gbump)(yycount); }
};
