XY_CODE_REQUIRES
XY_TOKEN_MACROS
#include "system.h"

#if XY_UNION || XY_SCANNER || XY_PUSH
#include "values.h"

#include "variables.h"
#elif XY_LOCATIONS
#include "locations.h"
#if !XY_PURE
extern YYLTYPE yylloc;
#endif
#endif
#if XY_SCANNER || XY_PUSH

#include "functions.h"
#endif
XY_CODE_PROVIDES
