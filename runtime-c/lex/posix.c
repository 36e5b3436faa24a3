/* Not ours: read */
#if XY_ASKS_TERMINAL || XY_READ && !XY_CXX
/* The calls of POSIX that strict C or nounistd leaves undeclared. The program may have declared them itself. */
#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wredundant-decls"
#endif
#if !defined __cplusplus && !defined fileno && (defined __STRICT_ANSI__ || defined __GLIBC__) && !defined __USE_POSIX
extern int fileno(FILE *);
#endif
/* Neither unistd.h was included, nor the io.h of Windows, whose stdio.h may have STDIN_FILENO too. */
#if (!defined STDIN_FILENO || defined _WIN32) && !defined _INC_IO && !defined _IO_H_
#if defined __cplusplus && defined __GNUC__
/* No plain declaration agrees with all that a program may have. A template gives way to any.
   The program may have put the scanner in an extern "C" block. */
#define YYLX_QUOTE(prefix) #prefix
#define YYLX_LINKS_TO(prefix, name) __asm(YYLX_QUOTE(prefix) name)
#endif
#if XY_ASKS_TERMINAL
#if !defined isatty && !defined __cplusplus
extern int isatty(int);
#elif !defined isatty && defined __GNUC__
extern "C" int yylx_isatty(int) YYLX_LINKS_TO(__USER_LABEL_PREFIX__, "isatty");
extern "C++" {
template <typename yyint>
static int isatty(yyint file) {
  return yylx_isatty(file);
}
}
#endif
#endif
#if XY_DECLARES_READ
#if defined YYLX_READS && !defined read
#if !defined __cplusplus && defined _WIN32
extern int read(int, void *, unsigned);
#elif !defined __cplusplus && defined __PTRDIFF_TYPE__
extern __PTRDIFF_TYPE__ read(int, void *, size_t);
#elif defined __cplusplus && defined __GNUC__
extern "C" __PTRDIFF_TYPE__ yylx_read_file(int, void *, size_t) YYLX_LINKS_TO(__USER_LABEL_PREFIX__, "read");
extern "C++" {
template <typename yyint>
static __PTRDIFF_TYPE__ read(yyint file, void *to, size_t most) {
  return yylx_read_file(file, to, most);
}
}
#endif
#endif
#endif
#endif
#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)
#pragma GCC diagnostic pop
#endif
#endif
