#include "interface/debug.h"
XY_CODE_REQUIRES

#include "interface/tokens.h"
#include "interface/system.h"

#include "interface/values.h"

#include "interface/variables.h"

#include "interface/functions.h"
XY_CODE_PROVIDES
