/* Destructors get the arguments of yypush_parse, and yypstate_delete does not. So a push parser keeps the last ones. */

YYLR_BEGIN_TYPES
XY_PARAMETER_TYPES

/* The type that a parameter has: an array or a function is a pointer there. */
#ifdef __cplusplus
extern "C++" {
template <class yyfunction> struct yylr_parameter;
template <class yytype> struct yylr_parameter<void(yytype)> { typedef yytype yyadjusted; };
template <class yytype> struct yylr_adjusted : yylr_parameter<void(yytype)> {};
}
#define YYLR_ADJUSTED(yytype) yylr_adjusted<yytype>::yyadjusted
#elif defined __GNUC__ || defined __TINYC__
#define YYLR_ADJUSTED(yytype) __typeof__(((void)0, *(yytype *)0))
#else
#define YYLR_ADJUSTED(yytype) yytype
#endif
#define YYLR_DECLARE_ARGUMENT(yynumber, yyname) YYLR_ADJUSTED(yylr_type_##yynumber) yylr_argument_##yynumber;
#define YYLR_PASS_ARGUMENT(yynumber, yyname) , yyps->yyarguments->yylr_argument_##yynumber

typedef struct yylr_arguments {
  YYLR_EACH_ARGUMENT(YYLR_DECLARE_ARGUMENT)
#ifdef __cplusplus
  static void *operator new(size_t, void *yyplace) { return yyplace; }
  static void operator delete(void *, void *) {}
#endif
} yylr_arguments;
YYLR_END_TYPES

#ifdef __cplusplus
/* A reference cannot be assigned, and an object may own memory. */
#define YYLR_LIST_ARGUMENT(yynumber, yyname) yyname,
#define YYLR_KEEP_ARGUMENTS() \
  do { \
    const yylr_arguments yycopy = {YYLR_EACH_ARGUMENT(YYLR_LIST_ARGUMENT)}; \
    yyps->yyarguments = new (&yyps->yyargument_room) yylr_arguments(yycopy); \
  } while (0)
#define YYLR_FORGET_ARGUMENTS() \
  do { if (yyps->yyarguments) yyps->yyarguments->~yylr_arguments(), yyps->yyarguments = YY_NULLPTR; } while (0)
#else
#define YYLR_COPY_ARGUMENT(yynumber, yyname) yyps->yyargument_room.yylr_argument_##yynumber = yyname;
#define YYLR_KEEP_ARGUMENTS() \
  do { YYLR_EACH_ARGUMENT(YYLR_COPY_ARGUMENT) yyps->yyarguments = &yyps->yyargument_room; } while (0)
#define YYLR_FORGET_ARGUMENTS() (yyps->yyarguments = YY_NULLPTR)
#endif
