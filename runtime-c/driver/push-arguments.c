/* Destructors get the arguments of yypush_parse, and yypstate_delete does not. So a push parser keeps the last ones. */

YYLR_BEGIN_TYPES
XY_PARAMETER_TYPES

/* The type that a parameter has: an array or a function is a pointer there. */
#ifdef __cplusplus
extern "C++" {
template <class function>
struct yylr_parameter;
template <class type>
struct yylr_parameter<void(type)> {
  typedef type adjusted;
};
template <class type>
struct yylr_adjusted : yylr_parameter<void(type)> {};
}
#define YYLR_ADJUSTED(type) yylr_adjusted<type>::adjusted
#elif defined __GNUC__ || defined __TINYC__
#define YYLR_ADJUSTED(type) __typeof__(((void)0, *(type *)0))
#else
#define YYLR_ADJUSTED(type) type
#endif
#define YYLR_DECLARE_ARGUMENT(number, name) YYLR_ADJUSTED(yylr_type_##number) yylr_argument_##number;
#define YYLR_PASS_ARGUMENT(number, name) , ps->arguments->yylr_argument_##number

typedef struct yylr_arguments {
  YYLR_EACH_ARGUMENT(YYLR_DECLARE_ARGUMENT)
#ifdef __cplusplus
  static void *operator new(size_t, void *place) { return place; }
  static void operator delete(void *, void *) {}
#endif
} yylr_arguments;
YYLR_END_TYPES

#ifdef __cplusplus
/* A reference cannot be assigned, and an object may own memory. */
#define YYLR_LIST_ARGUMENT(number, name) name,
#define YYLR_KEEP_ARGUMENTS() \
  do { \
    const yylr_arguments copy = {YYLR_EACH_ARGUMENT(YYLR_LIST_ARGUMENT)}; \
    ps->arguments = new (&ps->argument_room) yylr_arguments(copy); \
  } while (0)
#define YYLR_FORGET_ARGUMENTS() \
  do { \
    if (ps->arguments) ps->arguments->~yylr_arguments(), ps->arguments = YY_NULLPTR; \
  } while (0)
#else
#define YYLR_COPY_ARGUMENT(number, name) ps->argument_room.yylr_argument_##number = name;
#define YYLR_KEEP_ARGUMENTS() \
  do { YYLR_EACH_ARGUMENT(YYLR_COPY_ARGUMENT) ps->arguments = &ps->argument_room; } while (0)
#define YYLR_FORGET_ARGUMENTS() (ps->arguments = YY_NULLPTR)
#endif
