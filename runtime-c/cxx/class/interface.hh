XY_CODE_REQUIRES

#if XY_LIKE_GLR2
#include <algorithm>
#include <cstddef>
#include <cstring>
#include <iomanip>
#include <limits>
#include <stdint.h>
#endif
#if XY_ASSERTS
#include <cassert>
#include <typeinfo>
#endif
#include <cstdlib>
#include <iostream>
#include <stdexcept>
#include <string>
#if !XY_LIKE_GLR || XY_LIKE_GLR2 || XY_REPAIR || XY_COMPLETION
#include <vector>
#endif
#if XY_LISTS || XY_TREE
#include <stddef.h>
#endif
#if XY_TREE
#include <stdio.h>
#endif
#if XY_SCANNER
#include <cstdio>
#include <cstring>
#endif
#if XY_OPTIONALS
#include <optional>
#endif

#include "cxx/class/standards.hh"

#include "support/casts.c"

#include "support/compilers.c"

#include "interface/debug.h"
#if XY_LOCATION_FILE

XY_INCLUDE_LOCATION
#elif XY_LOCATIONS && !XY_OWN_LOCATIONS

#include "cxx/class/location.hh"
#endif

XY_OPEN_NAMESPACE

#if XY_TREE
#include "cxx/class/tree.hh"

#endif
#include "cxx/class/class.hh"

XY_CLOSE_NAMESPACE
#if XY_C_NAMES && !XY_LIKE_GLR2

XY_C_TYPE_NAMES
#endif
XY_CODE_PROVIDES
