/* What the user may set, and what the other files are written with. */

#include "support/system.c"

/* Translates a message. The texts are Bison's, so that its catalogues serve. */
#ifndef YY_
#if defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#define YY_(message) dgettext("bison-runtime", message)
#else
#define YY_(message) message
#endif
#endif

#if !XY_CXX
#include "support/compilers.c"

#endif
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wused-but-marked-unused"
#endif

/* Ends each action, as old grammars leave out the last one. From a macro, a spare one draws no warning. */
#define YYLR_SEMICOLON ;

/* These enclose our types. C++ would take those of two parsers in one program to be the same. */
#ifdef __cplusplus
#define YYLR_BEGIN_TYPES namespace {
#define YYLR_END_TYPES }
#else
#define YYLR_BEGIN_TYPES
#define YYLR_END_TYPES
#endif

#if XY_CXX
#include "cxx/defaults.cc"
#else
#include "support/defaults.c"
#endif
#if XY_LOCATIONS

/* An argument and a statement that only a parser with locations has. */
#define YYLR_AT(location) , location
#define YYLR_WITH_LOCATIONS(statement) \
  do { statement; } while (0)
#else

#define YYLR_AT(location)
#define YYLR_WITH_LOCATIONS(statement) (void)0
#endif
#if XY_STACKS_LOCATIONS
#define YYLR_IF_STACKED(statement) \
  do { statement; } while (0)
#else
#define YYLR_IF_STACKED(statement) (void)0
#endif
