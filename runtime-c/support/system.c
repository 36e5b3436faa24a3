/* The C library. Actions and the epilogue see it too, and a header's macro can replace a token in
   silence, so a parser includes just the headers that Bison's does. An extension needs more, and then
   pragmas give each token its name back. So no other file uses such a macro, be it EOF or UINT_MAX. */
#if XY_GUARDS_TOKENS

XY_SAVE_TOKEN_NAMES
#endif

#if XY_LIKE_GLR2
#include <cstdio>
#include <cstdlib>
#include <setjmp.h>
#elif XY_LIKE_GLR
#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif
#if XY_ASSERTS && !XY_CXX
#include <assert.h>
#endif
#if !XY_BYACC && !XY_CXX
#ifndef __PTRDIFF_MAX__
#include <limits.h>
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901
#include <stdint.h>
#endif
#endif
#endif

#if defined __GNUC__ && defined __SIZE_TYPE__ && defined __PTRDIFF_TYPE__
__extension__ typedef __SIZE_TYPE__ yylr_size_t;
__extension__ typedef __PTRDIFF_TYPE__ yylr_ptrdiff_t;
#else
#include <stddef.h>
typedef size_t yylr_size_t;
typedef ptrdiff_t yylr_ptrdiff_t;
#endif
#ifndef YYSIZE_T
#define YYSIZE_T yylr_size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T yylr_ptrdiff_t
#endif

#if XY_SCANNER || XY_LISTS || XY_SPLITS
#include <string.h>
#endif
#if XY_SCANNER
#include "scanner/system.c"
#elif !XY_CXX && !XY_BYACC
/* EXIT_SUCCESS tells that stdlib.h has been included. */
#if !defined EXIT_SUCCESS && (!defined YYMALLOC && !defined malloc || !defined YYFREE && !defined free)
#ifdef __cplusplus
#include <stdlib.h>
#else
#if !defined YYMALLOC && !defined malloc
void *malloc(yylr_size_t);
#endif
#if !defined YYFREE && !defined free
void free(void *);
#endif
#if XY_SPLITS
#ifndef realloc
void *realloc(void *, yylr_size_t);
#endif
#endif
#endif
#endif
#endif
#if XY_GUARDS_TOKENS
XY_RESTORE_TOKEN_NAMES
#endif
#if XY_SPLITS || XY_KEEPS_TEXT
#if !defined YYMALLOC && !defined YYREALLOC && !defined YYFREE && !defined malloc && !defined free
#define YYLR_HAS_REALLOC
#endif
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif
#if XY_LIKE_GLR && !XY_LIKE_GLR2
#ifndef YYREALLOC
#define YYREALLOC realloc
#endif
#endif
