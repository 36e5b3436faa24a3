XY_CODE_REQUIRES
XY_TOKEN_MACROS
#include "interface/system.h"

#if XY_UNION || XY_SCANNER || XY_PUSH
#include "interface/values.h"

#include "interface/variables.h"
#elif XY_LOCATIONS
#include "interface/locations.h"
#if !XY_PURE
extern YYLTYPE yylloc;
#endif
#endif
#if XY_SCANNER || XY_PUSH

#include "interface/functions.h"
#endif
XY_CODE_PROVIDES
