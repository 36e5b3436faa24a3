/* The runtime writes __attribute, as a program's header may define the usual spelling as nothing. */
#ifdef __GNUC__
#define YYLR_MAYBE_UNUSED __attribute((__unused__))
#define YYLR_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#define YYLR_MAYBE_UNUSED
#define YYLR_UNLIKELY(condition) (condition)
#endif

/* Compilers do not call code unreachable for a constant that has a name. */
#define YYLR_TRUE 1
#define YYLR_FALSE 0
