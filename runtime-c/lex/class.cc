/* The rest of the class that FlexLexer.h declares. */

yyFlexLexer::yyFlexLexer(std::istream &yyfrom, std::ostream &yyto) : yyin(yyfrom.rdbuf()), yyout(yyto.rdbuf()) {
  ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yyfrom, std::ostream *yyto)
    : yyin(yyfrom ? yyfrom->rdbuf() : std::cin.rdbuf()), yyout(yyto ? yyto->rdbuf() : std::cout.rdbuf()) {
  ctor_common();
}

void yyFlexLexer::ctor_common() {
  yylineno = 1;
  yyleng = yy_flex_debug = yy_n_chars = yy_init = yy_start = yy_did_buffer_switch_on_eof = 0;
  yy_start_stack_ptr = yy_start_stack_depth = yy_more_flag = yy_more_len = 0;
  yy_hold_char = '\0';
  yytext = yy_c_buf_p = YYLX_NULLPTR;
  yy_start_stack = yylx_path = YYLX_NULLPTR;
  yy_buffer_stack = YYLX_NULLPTR;
  yy_buffer_stack_top = yy_buffer_stack_max = 0;
}

yyFlexLexer::~yyFlexLexer() {
  yyFlexLexer::yy_delete_buffer(YY_CURRENT_BUFFER);
  if (yy_buffer_stack) yyfree(yy_buffer_stack);
  if (yy_start_stack) yyfree(yy_start_stack);
  if (yylx_path) yyfree(yylx_path);
}

void yyFlexLexer::switch_streams(std::istream &yyfrom, std::ostream &yyto) {
  yy_delete_buffer(YY_CURRENT_BUFFER);
  yy_switch_to_buffer(yy_create_buffer(yyfrom, YY_BUF_SIZE));
  yyout.rdbuf(yyto.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yyfrom, std::ostream *yyto) {
  switch_streams(*(yyfrom ? yyfrom : &yyin), *(yyto ? yyto : &yyout));
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yyfrom, int yysize) {
  return yy_create_buffer(*(yyfrom ? yyfrom : &yyin), yysize);
}

void yyFlexLexer::yyrestart(std::istream *yyfrom) { yyrestart(*(yyfrom ? yyfrom : &yyin)); }

/* As a function of its own, this costs the common case of LexerInput nothing. */
#ifdef __GNUC__
__attribute((__noinline__))
#endif
static int
yylx_read_stream(std::istream &yyfrom, char *yyto, int yymost) {
  if (yyfrom.eof() || yyfrom.fail()) return 0;
  for (;;) {
#ifdef YY_INTERACTIVE
    if (yymost > 0) yyfrom.get(*yyto);
#else
    yyfrom.read(yyto, yymost);
#endif
    /* std::cin reads through stdin, and takes a signal for the end of the input. */
    if (!yyfrom.eof() || errno != EINTR || yyfrom.rdbuf() != std::cin.rdbuf() || !ferror(stdin)) break;
    clearerr(stdin);
    yyfrom.clear();
    errno = 0;
    if (yyfrom.gcount()) break;
  }
  return yyfrom.bad() ? -1 : static_cast<int>(yyfrom.gcount());
}

int yyFlexLexer::LexerInput(char *yyto, int yymost) {
#if XY_READS_BYTES
#ifdef YY_INTERACTIVE
  if (yymost > 0 && yylx_stream_buffer::yyheld(yyin)) {
    *yyto = *yylx_stream_buffer::yynext(yyin);
    yylx_stream_buffer::yypass(yyin, 1);
    return 1;
  }
#endif
#endif
  return yylx_read_stream(yyin, yyto, yymost);
}

void yyFlexLexer::LexerOutput(const char *yyfrom, int yylength) { yyout.write(yyfrom, yylength); }

void yyFlexLexer::LexerError(const char *yymessage) {
  std::cerr << yymessage << std::endl;
  exit(YY_EXIT_FAILURE);
}
#if !XY_WRAPS

int yyFlexLexer::yywrap() { return 1; }
#endif
#if XY_SUBCLASS

int yyFlexLexer::yylex() {
  LexerError("yyFlexLexer::yylex was called, but %option yyclass gives the rules to a subclass");
  return 0;
}
#endif
#if XY_MAIN

int main() {
  XY_CLASS().yylex();
  return 0;
}
#endif
