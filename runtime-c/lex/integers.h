#ifndef FLEXINT_H
#define FLEXINT_H
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#ifndef __STDC_LIMIT_MACROS
#define __STDC_LIMIT_MACROS 1
#endif
#include <inttypes.h>
#else
/* C89 and C++ get these limits, and not the rest of stdint.h. */
#ifndef INT8_MAX
#define INT8_MAX 0x7F
#endif
#ifndef INT16_MAX
#define INT16_MAX 0x7FFF
#endif
#ifndef INT32_MAX
#define INT32_MAX 0x7FFFFFFF
#endif
#ifndef INT8_MIN
#define INT8_MIN (-0x7F - 1)
#endif
#ifndef INT16_MIN
#define INT16_MIN (-0x7FFF - 1)
#endif
#ifndef INT32_MIN
#define INT32_MIN (-0x7FFFFFFF - 1)
#endif
#ifndef UINT8_MAX
#define UINT8_MAX 0xFFU
#endif
#ifndef UINT16_MAX
#define UINT16_MAX 0xFFFFU
#endif
#ifndef UINT32_MAX
#define UINT32_MAX 0xFFFFFFFFU
#endif
#ifndef SIZE_MAX
#define SIZE_MAX ((size_t)-1)
#endif
#endif
typedef signed char flex_int8_t;
typedef unsigned char flex_uint8_t;
typedef short flex_int16_t;
typedef unsigned short flex_uint16_t;
typedef int flex_int32_t;
typedef unsigned flex_uint32_t;
#endif
