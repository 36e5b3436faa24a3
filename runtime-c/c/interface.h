#include "debug.h"
XY_CODE_REQUIRES

#include "tokens.h"
#include "system.h"

#include "values.h"

#include "variables.h"

#include "functions.h"
XY_CODE_PROVIDES
