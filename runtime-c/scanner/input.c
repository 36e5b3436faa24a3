/* The scanner's input: a stream, a text in memory, or chunks. */

/* The first size of the buffer, which grows to hold any token. */
#ifndef YYSCAN_BUFFER_SIZE
#define YYSCAN_BUFFER_SIZE 65536
#endif

/* The fast path runs only while this many bytes are at hand: a vector's width between two checks, and a vector. */
#define YYSCAN_MARGIN (2 * YYSCAN_WIDTH)

#define YYSCAN_SHORT_TEXT 1024
/* An assertion would not take the padding for the end of the input. */
#if XY_SCAN_ASSERTIONS
#define YYSCAN_MAY_PAD YYLR_FALSE
#else
#define YYSCAN_MAY_PAD YYLR_TRUE
#endif

enum yyscan_source { YYFROM_STREAM, YYFROM_MEMORY, YYFROM_CHUNKS };

#if XY_PURE
#define YYSCAN_STREAM yyscan->stream
#else
#define YYSCAN_STREAM yyin
#endif

#if !XY_PURE
FILE *yyin;

typedef struct yyscanner yyscanner;

#elif XY_CXX
#if XY_TREE
namespace yylr_syntax = XY_QUALIFIED_SYNTAX;
using yylr_syntax::yytree;

#endif
YYLR_BEGIN_TYPES
#endif
#if XY_SCAN_MODES || XY_SCAN_EMITS
typedef struct {
  int *items;
  size_t count, room;
} yyscan_list;

#endif
#if XY_NAMED_SKIPS
/* A match of a named %skip. The tree sets `link`. */
typedef struct {
  unsigned start, end, link, kind;
} yyscan_skip;

#endif
#if XY_SCAN_CONTEXT
#include "scanner/context-state.c"

#endif
/* All zeros is a scanner that has yet to read standard input. */
struct yyscanner {
  /* The text at hand is [`base`, `limit`), and the last token is [`token`, `cursor`). */
  const unsigned char *token, *cursor, *base, *limit;
  /* The fast path stops here. */
  const unsigned char *safe;
  /* Where `base` is in the whole input. */
  size_t offset;
  enum yyscan_source source;
  FILE *stream;
  /* Whether `stream` is a file, which never keeps a reader waiting. */
  int is_file;
  /* Whether the input ends at `limit`, and whether yylex has said so. */
  int is_whole, is_finished;
  /* Whether a margin of YYSCAN_PADDING follows it. */
  int is_padded;
  const char *failure;
  char *buffer;
  size_t capacity;

  /* A match that waits for more input: its state, the bytes that it has read, and its best result. */
  unsigned state;
  int best;
  size_t read, best_length;
#if XY_SCAN_CONTESTS
  /* Whether tokens that do not fit compete too, and how far it had read when any pattern last matched. */
  int tries_all;
  size_t last_match;
#endif

  /* A row of bits for every YYSCAN_STRIDE bytes of input: the states that lead to no match from
     there. None is set past the offset `dead_ends_limit`. */
  unsigned char *dead_ends;
  size_t first_row, rows, dead_ends_limit;

#if XY_LOCATIONS
  /* Of `cursor`, from 0. With a tree, of the offset `counted`. */
  unsigned line, column;
#if XY_TREE
  size_t counted;
#endif
#if XY_LENDS_LOCATIONS
  /* A location as an action was given it, and whether any action has changed one. */
  unsigned char lent_location[sizeof(YYLTYPE)];
  int is_location_lent, has_own_locations;
#endif
#if XY_SCAN_MOVES
  /* Of `token`, from 1. */
  int token_line, token_column;
#endif
#endif
#if XY_SOURCES
  /* The file that is read, unless the program gave a stream or a text. */
  struct yyscan_kept *file;

  /* The members above belong to one input, and are set aside while a file is included. */
  struct yyscan_kept *newest;
  yyscanner *outermost;
  const char *label;
  int includes, errors;
#endif
#if XY_TREE
  /* That of the last parse, until the program takes it. */
  yytree *parsed;
#endif
#if XY_NAMED_SKIPS
  yyscan_skip *skips;
  size_t skip_count, skip_room;
#endif
#if XY_SCAN_MODES
  int mode;
  yyscan_list pushed;
#if XY_REPAIR
  /* Whether the last token before the end stands for a mode that was never closed. */
  int has_ended_inside;
#endif
#if XY_LOCATIONS && XY_TREE
  /* The offsets of the match that has left the initial mode. */
  size_t opener_start, opener_end;
#elif XY_LOCATIONS
  /* The end of the match that has left the initial mode, and its length. */
  int opened_line, opened_column, opened_length;
#if XY_SOURCES
  const char *opened_file;
  size_t opened_byte;
#endif
#endif
#endif
#if XY_SCAN_CONTEXT
  yyscan_layout layout;
#endif
#if XY_SCAN_SYNTHETIC
  int has_given_due;
#endif
#if XY_SCAN_INDENTS
  yyscan_level *levels;
  unsigned level_count;
#endif
#if XY_ASKS_PARSER
  /* The one that asks for a token, or null. */
  void *parser;
#if XY_RESCANS
  /* In a copy that a repair scans with, what answers in its place. */
  void *trial;
#endif
#endif
#if XY_SCAN_EMITS
  /* The tokens that an action has added, and how many of them were given. */
  yyscan_list emitted;
  size_t given;
#endif
#if XY_REWINDS
  /* One more than the offset that a parser may go back to, or 0. */
  size_t pin;
#endif
#if XY_SCAN_ENDS
  int has_met_end;
#endif
#if XY_CHECKS_ENCODING
  /* The message for the first byte that is not UTF-8. */
  char bad_byte[48];
#endif
#if XY_SCAN_VALUES && XY_SCAN_MODES && XY_PUSH
  /* What the actions in a mode had made of the value when the chunk ran out. */
  YYSTYPE unfinished;
#endif
  /* The copy of a token that ends in NUL. */
  char short_text[YYSCAN_MARGIN];
  char *long_text;
  size_t long_text_size;
};
#if XY_SOURCES

struct yyscan_kept {
  char *name, *yytext;
  /* Its length, and the includer's offset at which that goes on. */
  size_t length, included_at;
  struct yyscan_kept *older;
  yyscanner includer;
};
#endif
#if XY_CXX
YYLR_END_TYPES
#endif

#if XY_SCAN_MODES
#define YYSCAN_MODE (yyscan->mode)
#else
#define YYSCAN_MODE 0
#endif

static void yyscan_release(void *block) {
  if (block) YYFREE(block);
}

#if XY_SOURCES
#define YYSCAN_INPUT_SIZE offsetof(yyscanner, newest)

/* Goes back to the input that included this one. */
static void yyscan_leave(yyscanner *yyscan) {
  yyscan_release(yyscan->dead_ends);
  memcpy(yyscan, &yyscan->file->includer, YYSCAN_INPUT_SIZE);
  yyscan->includes--;
}

#endif
/* Frees all that the scanner holds, and makes it new. */
static void yyscan_clear(yyscanner *yyscan) {
#if XY_ASKS_PARSER
  void *const parser = yyscan->parser;
#endif
#if XY_SOURCES
  while (yyscan->includes) yyscan_leave(yyscan);
  while (yyscan->newest) {
    struct yyscan_kept *file = yyscan->newest;
    yyscan->newest = file->older;
    yyscan_release(file->yytext);
    YYFREE(file);
  }
#endif
#if XY_TREE
  yytree_free(yyscan->parsed);
#endif
#if XY_NAMED_SKIPS
  yyscan_release(yyscan->skips);
#endif
  yyscan_release(yyscan->buffer);
  yyscan_release(yyscan->dead_ends);
#if XY_SCAN_MODES
  yyscan_release(yyscan->pushed.items);
#endif
#if XY_SCAN_EMITS
  yyscan_release(yyscan->emitted.items);
#endif
  yyscan_release(yyscan->long_text);
#if XY_SCAN_INDENTS
  yyscan_release(yyscan->levels);
#endif
  memset(yyscan, 0, sizeof *yyscan);
#if XY_ASKS_PARSER
  yyscan->parser = parser;
#endif
}

static void yyscan_point_at(yyscanner *yyscan, enum yyscan_source source, const char *yytext, size_t length) {
  yyscan->source = source;
  yyscan->is_whole = source == YYFROM_MEMORY;
  yyscan->is_padded = 0;
  yyscan->base = YY_REINTERPRET_CAST(const unsigned char *, length ? yytext : "");
  yyscan->token = yyscan->cursor = yyscan->safe = yyscan->base;
  yyscan->limit = yyscan->base + length;
}

#if XY_SOURCES && !XY_TREE
/* Sets the input aside, and reads `file` from its start. */
static void yyscan_descend(yyscanner *yyscan, struct yyscan_kept *file) {
  memcpy(&file->includer, yyscan, YYSCAN_INPUT_SIZE);
  memset(yyscan, 0, YYSCAN_INPUT_SIZE);
  if (!yyscan->includes++) yyscan->outermost = &file->includer;
  yyscan_point_at(yyscan, YYFROM_MEMORY, file->yytext, file->length);
  yyscan->file = file;
}

#endif
static void yyscan_restart(yyscanner *yyscan, enum yyscan_source source, const char *yytext, size_t length) {
  FILE *stream = yyscan->stream;
#if XY_SOURCES
  /* A stream, or chunks, are named before their first byte is read. */
  const char *label = source == YYFROM_MEMORY ? YY_NULLPTR : yyscan->label;
#endif
  yyscan_clear(yyscan);
  yyscan->stream = stream;
#if XY_SOURCES
  yyscan->label = label;
#endif
  yyscan_point_at(yyscan, source, yytext, length);
}

/* Stops the scanner for good, and returns 0. */
static int yyscan_fail(yyscanner *yyscan, const char *failure) {
  yyscan->failure = failure;
  yyscan->safe = yyscan->base;
  return 0;
}

/* Room for `count` things of `size` bytes, or else null and a stopped scanner. */
static void *yyscan_allocate(yyscanner *yyscan, size_t count, size_t size) {
  void *block = count < YY_CAST(size_t, -1) / 2 / size ? YYMALLOC(count * size) : YY_NULLPTR;
  if (!block) yyscan_fail(yyscan, "memory exhausted");
  return block;
}

static size_t yyscan_offset(const yyscanner *yyscan, const unsigned char *p) {
  return yyscan->offset + YY_CAST(size_t, p - yyscan->base);
}

/* Moves the text from `first` on to the start of a buffer that has room for `wanted` bytes more. */
static int yyscan_move_text(yyscanner *yyscan, const unsigned char *first, size_t wanted) {
  const size_t kept = YY_CAST(size_t, yyscan->limit - first);
  char *buffer = yyscan->buffer;
  const unsigned char *base;
  if (kept + wanted > yyscan->capacity) {
    buffer = YY_CAST(char *, yyscan_allocate(yyscan, kept + wanted, 1));
    if (!buffer) return 0;
    yyscan->capacity = kept + wanted;
#if XY_KEEPS_TEXT
    YYSCAN_EXPECT_FILLING(buffer, yyscan->capacity);
#endif
  }
  base = YY_CAST(const unsigned char *, memmove(buffer, first, kept));
  yyscan->offset = yyscan_offset(yyscan, first);
  yyscan->token = yyscan->cursor = base + (yyscan->cursor - first);
  if (buffer != yyscan->buffer) yyscan_release(yyscan->buffer);
  yyscan->buffer = buffer;
  yyscan->safe = yyscan->base = base;
  yyscan->limit = base + kept;
  return 1;
}

/* Starts on a text in memory. The margin would be much of a short one, so that is copied and padded. A match that
   runs into the padding is left to the tables, as is one that may start with a byte-order mark. */
static void yyscan_start_text(yyscanner *yyscan, const char *yytext, size_t length) {
  const size_t capacity = length + YYSCAN_MARGIN + 1;
  yyscan_restart(yyscan, YYFROM_MEMORY, yytext, length);
  if (!YYSCAN_MAY_PAD || !length || length > YYSCAN_SHORT_TEXT || *yyscan->base >= 0x80) return;
  yyscan->buffer = YY_CAST(char *, YYMALLOC(capacity));
  if (!yyscan->buffer) return;
  yyscan->capacity = capacity;
  memcpy(yyscan->buffer, yytext, length);
  memset(yyscan->buffer + length, YYSCAN_PADDING, YYSCAN_MARGIN + 1);
  yyscan_point_at(yyscan, YYFROM_MEMORY, yyscan->buffer, length);
  yyscan->is_padded = 1;
  yyscan->safe = yyscan->limit + 1;
}

/* Makes room in the buffer for `wanted` bytes more, and drops the text that is not to be kept. */
static int yyscan_reserve(yyscanner *yyscan, size_t wanted) {
#if XY_KEEPS_TEXT
  const unsigned char *const first = yyscan->base;
#elif XY_REWINDS
  const size_t pinned = yyscan->pin - 1 - yyscan->offset;
  const unsigned char *const first =
      pinned < YY_CAST(size_t, yyscan->cursor - yyscan->base) ? yyscan->base + pinned : yyscan->cursor;
#else
  const unsigned char *const first = yyscan->cursor;
#endif
  const size_t kept = YY_CAST(size_t, yyscan->limit - first);
  if (wanted <= yyscan->capacity - YY_CAST(size_t, yyscan->limit - yyscan->base)) return 1;
  /* Leave as much room as is moved, so that moving takes linear time in all. */
  if (2 * kept + wanted > yyscan->capacity) wanted += kept + YYSCAN_BUFFER_SIZE - 1;
  return yyscan_move_text(yyscan, first, wanted);
}

/* Reads from a terminal or a pipe. Once it has a byte, it waits at most for the end of the line. */
static size_t yyscan_read_typed(FILE *stream, char *to, size_t room) {
  size_t count = 0;
  int byte = 0;
  while (count < room && byte != '\n' && (byte = getc(stream)) >= 0) {
    to[count++] = YY_CAST(char, byte);
#if defined __GLIBC__ && defined _IO_EOF_SEEN
    {
      /* This library shows how much has come. */
      size_t ready = YY_CAST(size_t, stream->_IO_read_end - stream->_IO_read_ptr);
      return 1 + fread(to + 1, 1, ready < room ? ready : room - 1, stream);
    }
#endif
  }
  return count;
}

/* Reads more of the stream, or finds its end. Returns 0 if the input has to come from elsewhere. */
static int yyscan_fill(yyscanner *yyscan) {
  FILE *stream = YYSCAN_STREAM;
  size_t used, count = 0;
  if (yyscan->source != YYFROM_STREAM || !yyscan_reserve(yyscan, 1)) return 0;
  if (!stream) stream = stdin;
  used = YY_CAST(size_t, yyscan->limit - yyscan->base);
  if (stream != yyscan->stream || yyscan_offset(yyscan, yyscan->limit) == 0) {
    yyscan->stream = stream;
    yyscan->is_file = yyscan_is_file(stream);
  }
  while (!yyscan->failure && !count && !feof(stream)) {
    char *to = yyscan->buffer + used;
    size_t room = yyscan->capacity - used;
    errno = 0;
    count = yyscan->is_file ? fread(to, 1, room, stream) : yyscan_read_typed(stream, to, room);
    if (count || feof(stream)) break;
    if (yyscan_was_interrupted()) clearerr(stream);
    else yyscan_fail(yyscan, "read error");
  }
  yyscan->limit += count;
  yyscan->is_whole = !count;
  return !yyscan->failure;
}
