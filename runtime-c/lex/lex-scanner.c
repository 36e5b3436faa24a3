/* A scanner made by xyacc from a lex file. It is yours, under any terms. */

XY_TOP

XY_RENAMES

#include "lex-interface.h"

#include "casts.c"

#include "attributes.c"

#include "lex-macros.c"

#include "lex-names.c"

XY_PROLOGUE

XY_CONDITIONS

#if XY_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif

#include "lex-late-interface.h"

#include "lex-defaults.c"

#include "lex-state.c"

#include "lex-buffers.c"

#include "lex-input.c"

#if XY_STACK
#include "lex-conditions.c"
#endif

#include "lex-match.c"

#if XY_REJECTS
#include "lex-reject.c"
#endif

#include "scanner-fast.c"

#include "lex-driver.c"

#if XY_CXX
#include "lex-class.cc"
#else
#include "lex-life.c"

XY_ACCESSORS
#endif

#include "lex-system.c"

XY_EPILOGUE
