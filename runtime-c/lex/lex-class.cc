/* The rest of the class that FlexLexer.h declares. */

yyFlexLexer::yyFlexLexer(std::istream &yyinput_stream, std::ostream &yyoutput_stream)
    : yyin(yyinput_stream.rdbuf()), yyout(yyoutput_stream.rdbuf()) {
  ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yyinput_stream, std::ostream *yyoutput_stream)
    : yyin(yyinput_stream ? yyinput_stream->rdbuf() : std::cin.rdbuf()),
      yyout(yyoutput_stream ? yyoutput_stream->rdbuf() : std::cout.rdbuf()) {
  ctor_common();
}

void yyFlexLexer::ctor_common() {
  yylineno = 1;
  yyleng = yy_flex_debug = yy_n_chars = yy_init = yy_start = yy_did_buffer_switch_on_eof = 0;
  yy_start_stack_ptr = yy_start_stack_depth = yy_more_flag = yy_more_len = 0;
  yy_hold_char = '\0';
  yytext = yy_c_buf_p = YY_NULLPTR;
  yy_start_stack = yylx_path = YY_NULLPTR;
  yy_buffer_stack = YY_NULLPTR;
  yy_buffer_stack_top = yy_buffer_stack_max = 0;
}

yyFlexLexer::~yyFlexLexer() {
  yyFlexLexer::yy_delete_buffer(YY_CURRENT_BUFFER);
  if (yy_buffer_stack) yyfree(yy_buffer_stack);
  if (yy_start_stack) yyfree(yy_start_stack);
  if (yylx_path) yyfree(yylx_path);
}

void yyFlexLexer::switch_streams(std::istream &yyinput_stream, std::ostream &yyoutput_stream) {
  yy_delete_buffer(YY_CURRENT_BUFFER);
  yy_switch_to_buffer(yy_create_buffer(yyinput_stream, YY_BUF_SIZE));
  yyout.rdbuf(yyoutput_stream.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yyinput_stream, std::ostream *yyoutput_stream) {
  switch_streams(*(yyinput_stream ? yyinput_stream : &yyin), *(yyoutput_stream ? yyoutput_stream : &yyout));
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yyinput_stream, int yysize) {
  return yy_create_buffer(*(yyinput_stream ? yyinput_stream : &yyin), yysize);
}

void yyFlexLexer::yyrestart(std::istream *yyinput_stream) {
  yyrestart(*(yyinput_stream ? yyinput_stream : &yyin));
}

int yyFlexLexer::LexerInput(char *yyto, int yymost) {
  if (yyin.eof() || yyin.fail()) return 0;
#ifdef YY_INTERACTIVE
  if (yymost > 0) yyin.get(*yyto);
#else
  yyin.read(yyto, yymost);
#endif
  return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char *yyfrom, int yylength) {
  yyout.write(yyfrom, yylength);
}

void yyFlexLexer::LexerError(const char *yymessage) {
  std::cerr << yymessage << std::endl;
  exit(YY_EXIT_FAILURE);
}
#if !XY_WRAPS

int yyFlexLexer::yywrap() {
  return 1;
}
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
