#if XY_SCANNER || XY_LISTS

/* The pragmas keep a header's macro from replacing a token. */
XY_SAVE_TOKEN_NAMES
#include <stddef.h>
#if XY_SCANNER
#include <stdio.h>
#endif
XY_RESTORE_TOKEN_NAMES
#endif
