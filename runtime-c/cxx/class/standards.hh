/* What differs among the standards of C++, under the names that grammars use. */

#ifndef YY_CPLUSPLUS
#ifdef _MSVC_LANG
#define YY_CPLUSPLUS _MSVC_LANG
#else
#define YY_CPLUSPLUS __cplusplus
#endif
#endif

#ifndef YY_MOVE
#if YY_CPLUSPLUS >= 201103L
#define YY_MOVE std::move
#define YY_MOVE_OR_COPY move
#define YY_COPY(yytype) yytype
#define YY_RVREF(yytype) yytype &&
#define YY_MOVE_REF(yytype) yytype &&
#else
#define YY_MOVE
#define YY_MOVE_OR_COPY copy
#define YY_COPY(yytype) const yytype &
#define YY_RVREF(yytype) const yytype &
#define YY_MOVE_REF(yytype) yytype &
#endif
#endif

#ifndef YY_NOEXCEPT
#if YY_CPLUSPLUS >= 201103L
#define YY_NOEXCEPT noexcept
#define YY_NOTHROW
#else
#define YY_NOEXCEPT
#define YY_NOTHROW throw()
#endif
#endif

#ifndef YY_CONSTEXPR
#if YY_CPLUSPLUS >= 201703L
#define YY_CONSTEXPR constexpr
#else
#define YY_CONSTEXPR
#endif
#endif

#if YY_CPLUSPLUS >= 201103L
#define YYLR_DELETED = delete
#define YYLR_OVERRIDE override
#define YYLR_ALIGNED_AS(yytype) alignas(yytype)
#else
#define YYLR_DELETED
#define YYLR_OVERRIDE
#define YYLR_ALIGNED_AS(yytype)
#endif
#if XY_ASSERTS

#ifndef YY_ASSERT
#define YY_ASSERT assert
#endif
#endif
