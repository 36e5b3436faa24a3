/* Location type.  */
#if XY_OWN_LOCATIONS
XY_LOCATION_DECLARATION
#else
#if ! defined YYLTYPE && ! defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE YYLTYPE;
struct YYLTYPE
{
  int first_line;
  int first_column;
  int last_line;
  int last_column;
#if XY_SOURCES
  const char *first_file;
  const char *last_file;
  size_t first_byte;
  size_t last_byte;
#endif
#if XY_BYACC
  unsigned source;
#endif
};
# define YYLTYPE_IS_DECLARED 1
# define YYLTYPE_IS_TRIVIAL 1
#if XY_REPAIR
# define YYLTYPE_HAS_LINES 1
#endif
#endif
#endif
