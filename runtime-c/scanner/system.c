/* Not ours: fgetpos fpos_t fstat h mman st_mode stat sys */
/* What the scanner takes from the system. */
#include <errno.h>
#if XY_DIAGNOSTICS
#include <stdarg.h>
#endif
#include <stddef.h>
#include <stdlib.h>

static int yyscan_was_interrupted(void) {
#ifdef EINTR
  return errno == EINTR;
#else
  return 0;
#endif
}

/* Whether a stream is a file, which never keeps a reader waiting. Asking must not move the stream: that would drop
   a byte from ungetc, and lose the place in text mode. */
#if defined __linux__
static int yyscan_is_file(FILE *stream) {
  fpos_t place;
  return fgetpos(stream, &place) == 0;
}
#elif defined _WIN32
#include <sys/stat.h>
static int yyscan_is_file(FILE *stream) {
  struct _stat64 status;
  return _fileno(stream) >= 0 && _fstat64(_fileno(stream), &status) == 0 && (status.st_mode & _S_IFMT) == _S_IFREG;
}
#elif (defined __unix__ || defined __APPLE__ || defined __wasi__) && !defined __STRICT_ANSI__
#include <sys/stat.h>
static int yyscan_is_file(FILE *stream) {
  struct stat status;
  return fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
}
#else
#define yyscan_is_file(stream) 0
#endif

#if XY_KEEPS_TEXT
/* Says that a block will be filled from its start. On Linux, large pages spare half of a tree's time. */
#if defined __linux__ && defined __has_include && !defined YYSCAN_EXPECT_FILLING
#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif
#ifdef MADV_HUGEPAGE
#define YYSCAN_EXPECT_FILLING yyscan_ask_for_large_pages

/* Covers all the pages that the block touches, as realloc cannot move in one piece what differs in parts. */
static void yyscan_ask_for_large_pages(void *block, size_t size) {
  const size_t at = YY_REINTERPRET_CAST(size_t, block), before = at % 4096;
  const int yyerrno = errno;
  if (size >= 3 << 20) madvise(YY_REINTERPRET_CAST(void *, at - before), before + size, MADV_HUGEPAGE);
  errno = yyerrno;
}
#endif
#endif
#ifndef YYSCAN_EXPECT_FILLING
#define YYSCAN_EXPECT_FILLING(block, size) (void)0
#endif
#endif
