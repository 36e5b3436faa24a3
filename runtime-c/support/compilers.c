/* What differs among compilers. */

#ifndef YY_USE
#define YY_USE(unused) ((void)(unused))
#endif

#include "support/attributes.c"

/* Pragmas for gcc alone, and for g++ alone. */
#if defined __GNUC__ && __GNUC__ >= 6 && !defined __clang__ && !defined __ICC
#define YYLR_PRAGMA(words) _Pragma(#words)
#define YYLR_GCC(words) YYLR_PRAGMA(GCC words)
#else
#define YYLR_GCC(words)
#endif
#ifdef __cplusplus
#define YYLR_GXX YYLR_GCC
#else
#define YYLR_GXX(words)
#endif

#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYLR_MAYBE_UNUSED
#endif
#ifndef YY_ATTRIBUTE_PURE
#ifdef __GNUC__
#define YY_ATTRIBUTE_PURE __attribute((__pure__))
#else
#define YY_ATTRIBUTE_PURE
#endif
#endif

#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
  YYLR_GCC(diagnostic push) \
  YYLR_GCC(diagnostic ignored "-Wuninitialized") YYLR_GCC(diagnostic ignored "-Wmaybe-uninitialized")
#define YY_IGNORE_MAYBE_UNINITIALIZED_END YYLR_GCC(diagnostic pop)
#endif
#ifndef YY_INITIAL_VALUE
#define YY_INITIAL_VALUE(initializer) initializer
#endif
#ifndef YY_IGNORE_USELESS_CAST_BEGIN
#define YY_IGNORE_USELESS_CAST_BEGIN YYLR_GXX(diagnostic push) YYLR_GXX(diagnostic ignored "-Wuseless-cast")
#define YY_IGNORE_USELESS_CAST_END YYLR_GXX(diagnostic pop)
#endif
