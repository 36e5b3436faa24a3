/* The interface of a parser made by xyacc. Change the grammar, not this file. */

#ifndef XY_GUARD
#define XY_GUARD

#if XY_BYACC
#include "interface/byacc-header.h"
#else
#include "interface/interface.h"
#endif

#endif /* !XY_GUARD */
