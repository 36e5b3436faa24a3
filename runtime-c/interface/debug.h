#if XY_API_PREFIX
#if !defined YYDEBUG && defined XY_PLAIN_DEBUG
#if XY_PLAIN_DEBUG + 0
#define YYDEBUG 1
#else
#define YYDEBUG 0
#endif
#endif
#endif
#ifndef YYDEBUG
# define YYDEBUG XY_TRACE_DEFAULT
#endif
#if !XY_CXX
#if YYDEBUG
extern int yydebug;
#endif
#endif
