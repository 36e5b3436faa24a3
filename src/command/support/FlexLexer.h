// The classes of the C++ scanners that xyacc makes from lex files. This file is yours, under any terms.
//
// The members have the names and the order of those in flex's header, so that a program's files may be
// compiled with either. For a scanner with a prefix, define yyFlexLexer as its class and include this again:
//
//     #undef yyFlexLexer
//     #define yyFlexLexer abcFlexLexer
//     #include <FlexLexer.h>

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

// What scanners with any prefix have in common.
class FlexLexer {
 public:
  virtual ~FlexLexer() {}

  virtual void yy_switch_to_buffer(yy_buffer_state *) = 0;
  virtual yy_buffer_state *yy_create_buffer(std::istream *, int) = 0;
  virtual yy_buffer_state *yy_create_buffer(std::istream &, int) = 0;
  virtual void yy_delete_buffer(yy_buffer_state *) = 0;
  virtual void yyrestart(std::istream *) = 0;
  virtual void yyrestart(std::istream &) = 0;
  virtual int yylex() = 0;
  // A null stream stays as it is.
  virtual void switch_streams(std::istream *, std::ostream *) = 0;
  virtual void switch_streams(std::istream &, std::ostream &) = 0;

  int yylex(std::istream &yyfrom, std::ostream &yyto) { return switch_streams(yyfrom, yyto), yylex(); }
  int yylex(std::istream *yyfrom, std::ostream *yyto = 0) { return switch_streams(yyfrom, yyto), yylex(); }

  const char *YYText() const { return yytext; }
  int YYLeng() const { return yyleng; }
  // This needs %option yylineno, and the next two %option debug.
  int lineno() const { return yylineno; }
  int debug() const { return yy_flex_debug; }
  void set_debug(int yyis_on) { yy_flex_debug = yyis_on; }

 protected:
  char *yytext;
  int yyleng;
  int yylineno;
  int yy_flex_debug;
};

}

#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer {
 public:
  // The streams must outlive the scanner. Null ones are std::cin and std::cout.
  yyFlexLexer(std::istream &, std::ostream &);
  yyFlexLexer(std::istream * = 0, std::ostream * = 0);
  virtual ~yyFlexLexer();

  void yy_switch_to_buffer(yy_buffer_state *);
  yy_buffer_state *yy_create_buffer(std::istream *, int);
  yy_buffer_state *yy_create_buffer(std::istream &, int);
  void yy_delete_buffer(yy_buffer_state *);
  void yyrestart(std::istream *);
  void yyrestart(std::istream &);
  void yypush_buffer_state(yy_buffer_state *);
  void yypop_buffer_state();

  virtual int yylex();
  virtual void switch_streams(std::istream &, std::ostream &);
  virtual void switch_streams(std::istream * = 0, std::ostream * = 0);
  virtual int yywrap();

 protected:
  // Returns how many bytes it has read: 0 at the end, and less after an error.
  virtual int LexerInput(char *, int);
  virtual void LexerOutput(const char *, int);
  virtual void LexerError(const char *);

  int yyinput();
  void yyunput(int, char *);
  void yy_push_state(int);
  void yy_pop_state();
  int yy_top_state();
  void yy_flush_buffer(yy_buffer_state *);

  // The rest is the scanner's own.
  void yy_init_buffer(yy_buffer_state *, std::istream &);
  void yy_load_buffer_state();
  void yyensure_buffer_stack();
  int yy_get_next_buffer();
  yy_state_type yy_get_previous_state();
  yy_state_type yy_try_NUL_trans(yy_state_type);

  int yy_start_stack_ptr;
  int yy_start_stack_depth;
  int *yy_start_stack;
  std::istream yyin;
  std::ostream yyout;
  char yy_hold_char;
  int yy_n_chars;
  char *yy_c_buf_p;
  int yy_init;
  int yy_start;
  int yy_did_buffer_switch_on_eof;
  size_t yy_buffer_stack_top;
  size_t yy_buffer_stack_max;
  yy_buffer_state **yy_buffer_stack;
  // The unused ones only keep the others in their places.
  yy_state_type yy_unused_1;
  char *yy_unused_2;
  yy_state_type *yy_state_buf;
  yy_state_type *yy_unused_3;
  char *yy_unused_4;
  int *yy_unused_5;
  int yy_unused_6[3];
  int yy_more_flag;
  int yy_more_len;
  int yy_unused_7[2];

 private:
  void ctor_common();
};

}

#endif
