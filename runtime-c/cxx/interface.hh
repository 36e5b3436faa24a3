XY_CODE_REQUIRES

#include <cassert>
#if XY_LISTS || XY_TREE
#include <stddef.h>
#endif
#if XY_TREE
#include <stdio.h>
#endif
#if XY_SCANNER
#include <cstdio>
#endif
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <new>
#if XY_OPTIONALS
#include <optional>
#endif
#include <stdexcept>
#include <string>
#if XY_ASSERTS
#include <typeinfo>
#endif
#include <utility>
#include <vector>

#include "standards.hh"

#include "casts.c"

#include "compilers.c"

#include "debug.h"
#if XY_LOCATION_FILE

XY_INCLUDE_LOCATION
#elif XY_LOCATIONS && !XY_OWN_LOCATIONS

#include "location.hh"
#endif

XY_OPEN_NAMESPACE

#if XY_TREE
#include "tree.hh"

#endif
#include "class.hh"

XY_CLOSE_NAMESPACE
#if XY_C_NAMES

XY_C_TYPE_NAMES
#endif
XY_CODE_PROVIDES
