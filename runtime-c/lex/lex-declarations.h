#include "lex-interface.h"

#if XY_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif

#include "lex-late-interface.h"
#if !XY_CXX

#ifndef YY_DECL
extern int yylex(XY_LEX_FORMALS);
#endif
#endif
