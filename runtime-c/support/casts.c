#ifndef YY_CAST
#ifdef __cplusplus
#define YY_CAST(type, operand) static_cast<type>(operand)
#define YY_REINTERPRET_CAST(type, operand) reinterpret_cast<type>(operand)
#else
#define YY_CAST(type, operand) ((type)(operand))
#define YY_REINTERPRET_CAST(type, operand) ((type)(operand))
#endif
#endif

#ifndef YY_NULLPTR
#if !defined __cplusplus
#define YY_NULLPTR ((void *)0)
#elif __cplusplus >= 201103L
#define YY_NULLPTR nullptr
#else
#define YY_NULLPTR 0
#endif
#endif
