/* The locations of a parser made by xyacc. Change the grammar, not this file. */

#include <iostream>
#include <string>

#include "support/casts.c"

#include "cxx/class/location.hh"
