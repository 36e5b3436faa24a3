#include "lex/interface.h"

#if XY_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#else
/* flex's header includes this in spite of nounistd, so programs count on it where it exists. */
#if !defined YY_NO_UNISTD_H && (defined __unix__ || defined __APPLE__ || defined __MINGW32__)
#include <unistd.h>
#endif
#endif
#if !XY_CXX && !XY_WRAPS && XY_PREFIX

XY_NO_WRAP
#endif

#include "lex/late-interface.h"
#if !XY_CXX

#ifndef YY_DECL
extern int yylex(XY_LEX_FORMALS);
#endif
#endif
