/* Scanners test these to learn which dialect they may use. */
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#define YYXYACC 1
#if XY_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif
#if XY_DEBUG
#ifndef FLEX_DEBUG
#define FLEX_DEBUG
#endif
#endif

#include <errno.h>
#if XY_CXX
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#else
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif

#include "lex/integers.h"

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif
#if XY_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif

#ifndef yyconst
#define yyconst const
#endif
#ifndef yynoreturn
#ifdef __GNUC__
#define yynoreturn __attribute((__noreturn__))
#else
#define yynoreturn
#endif
#endif
#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* Programs fill these by hand, so a buffer has no other field. Two NULs follow its text. */
struct yy_buffer_state {
#if XY_CXX
  std::streambuf *yy_input_file;
#else
  FILE *yy_input_file;
#endif
  /* The text, and where scanning goes on if another buffer is the current one. */
  char *yy_ch_buf;
  char *yy_buf_pos;
  /* The room and the length of the text, without the NULs. */
  int yy_buf_size;
  int yy_n_chars;
  /* Whether the text is to be freed; whether it is read a line at a time; whether a line starts next. */
  int yy_is_our_buffer;
  int yy_is_interactive;
  int yy_at_bol;
  int yy_bs_lineno;
  int yy_bs_column;
  /* Whether more is read at the end of the text. */
  int yy_fill_buffer;
  int yy_buffer_status;
};
#endif

void *yyalloc(yy_size_t XY_MORE_OWN_FORMAL);
void *yyrealloc(void *, yy_size_t XY_MORE_OWN_FORMAL);
void yyfree(void * XY_MORE_OWN_FORMAL);
#if XY_CXX

XY_INCLUDE_CLASS
#else
void yyrestart(FILE * XY_MORE_OWN_FORMAL);
YY_BUFFER_STATE yy_create_buffer(FILE *, int XY_MORE_OWN_FORMAL);
void yy_delete_buffer(YY_BUFFER_STATE XY_MORE_OWN_FORMAL);
void yy_flush_buffer(YY_BUFFER_STATE XY_MORE_OWN_FORMAL);
void yy_switch_to_buffer(YY_BUFFER_STATE XY_MORE_OWN_FORMAL);
void yypush_buffer_state(YY_BUFFER_STATE XY_MORE_OWN_FORMAL);
void yypop_buffer_state(XY_OWN_FORMAL);
YY_BUFFER_STATE yy_scan_buffer(char *, yy_size_t XY_MORE_OWN_FORMAL);
YY_BUFFER_STATE yy_scan_bytes(const char *, int XY_MORE_OWN_FORMAL);
YY_BUFFER_STATE yy_scan_string(const char * XY_MORE_OWN_FORMAL);
#if !XY_REENTRANT

extern FILE *yyin;
extern FILE *yyout;
extern int yyleng;
extern int yylineno;
#if XY_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
#endif
#endif
