/* The interface of a parser made by xyacc. Change the grammar, not this file. */

#ifndef XY_GUARD
#define XY_GUARD

#include "cxx/class/interface.hh"

#endif /* !XY_GUARD */
