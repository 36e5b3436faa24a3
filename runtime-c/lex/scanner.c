/* A scanner made by xyacc from a lex file. It is yours, under any terms. */

XY_TOP

XY_RENAMES

#include "lex/interface.h"

XY_CASTS

XY_ATTRIBUTES

#include "lex/macros.c"

#include "lex/names.c"

XY_PROLOGUE

XY_CONDITIONS

#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif

#include "lex/late-interface.h"

#include "lex/defaults.c"

#include "lex/posix.c"

#include "lex/state.c"

#include "lex/buffers.c"

#include "lex/input.c"

#if XY_STACK
#include "lex/conditions.c"
#endif

#if XY_READS_BYTES
#include "lex/stream.cc"
#endif

#include "lex/match.c"

#if XY_ECHOES
#include "lex/echo.c"
#endif

#if XY_REJECTS
#include "lex/reject.c"
#endif

XY_FAST_PATH_MACROS

#include "lex/driver.c"

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#if XY_CXX
#include "lex/class.cc"
#else
#include "lex/life.c"

XY_ACCESSORS
#endif

#include "lex/system.c"

XY_EPILOGUE
