#if XY_VALUE_TYPE_IS_OURS
/* Value type.  */
#if ! defined YYSTYPE && ! defined YYSTYPE_IS_DECLARED
XY_VALUE_DECLARATION
# define YYSTYPE_IS_TRIVIAL 1
# define YYSTYPE_IS_DECLARED 1
#endif
#endif
#if XY_LOCATIONS

#include "interface/locations.h"
#endif
