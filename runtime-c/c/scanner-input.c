/* The scanner's input: a stream, a text in memory, or chunks. */

/* The first size of the buffer, which grows to hold any token. */
#ifndef YYSCAN_BUFFER_SIZE
#define YYSCAN_BUFFER_SIZE 65536
#endif

/* The fast path runs only while this many bytes are at hand. */
#define YYSCAN_MARGIN 32

enum yyscan_source { YYFROM_STREAM, YYFROM_MEMORY, YYFROM_CHUNKS };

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
  int *yyitems;
  size_t yycount, yyroom;
} yyscan_list;

#endif
/* All zeros is a scanner that has yet to read standard input. */
struct yyscanner {
  /* The text at hand is [yybase, yylimit), and the last token is [yytoken, yycursor). */
  const unsigned char *yytoken, *yycursor, *yybase, *yylimit;
  /* The fast path stops here. */
  const unsigned char *yysafe;
  /* Where yybase is in the whole input. */
  size_t yyoffset;
  enum yyscan_source yysource;
  FILE *yystream;
  /* Whether yystream is a file, which never keeps a reader waiting. */
  int yyis_file;
  /* Whether the input ends at yylimit, and whether yylex has said so. */
  int yyis_whole, yyis_finished;
  const char *yyfailure;
  char *yybuffer;
  size_t yycapacity;

  /* A match that waits for more input: its state, the bytes that it has read, and its best result. */
  int yystate, yybest;
  size_t yyread, yybest_length;

  /* A row of bits for every YYSCAN_STRIDE bytes of input: the states that lead to no match from
     there. None is set past the offset yydead_ends_limit. */
  unsigned char *yydead_ends;
  size_t yyfirst_row, yyrows, yydead_ends_limit;

#if XY_LOCATIONS
  /* Of yycursor, from 0. */
  unsigned yyline, yycolumn;
#if XY_SCAN_MOVES
  /* Of yytoken, from 1. */
  int yytoken_line, yytoken_column;
#endif
#endif
#if XY_SOURCES
  /* The file that is read, unless the program gave a stream or a text. */
  struct yyscan_kept *yyfile;

  /* The members above belong to one input, and are set aside while a file is included. */
  struct yyscan_kept *yynewest;
  const yyscanner *yyoutermost;
  const char *yylabel;
  int yyincludes, yyerrors;
#endif
#if XY_TREE
  /* That of the last parse, until the program takes it. */
  yytree *yyparsed;
#endif
#if XY_SCAN_MODES
  int yymode;
  yyscan_list yypushed;
#if XY_LOCATIONS
  /* The end of the match that has left the initial mode, and its length. */
  int yyopened_line, yyopened_column, yyopened_length;
#if XY_SOURCES
  const char *yyopened_file;
  size_t yyopened_byte;
#endif
#endif
#endif
#if XY_SCAN_EMITS
  /* The tokens that an action has added, and how many of them were given. */
  yyscan_list yyemitted;
  size_t yygiven;
#endif
#if XY_REWINDS
  /* One more than the offset that a parser may go back to, or 0. */
  size_t yypin;
#endif
#if XY_SCAN_ENDS
  int yyhas_met_end;
#endif
#if XY_CHECKS_ENCODING
  /* The message for the first byte that is not UTF-8. */
  char yybad_byte[48];
#endif
#if XY_SCAN_VALUES && XY_SCAN_MODES && XY_PUSH
  /* What the actions in a mode had made of the value when the chunk ran out. */
  YYSTYPE yyunfinished;
#endif
  /* The copy of a token that ends in NUL. */
  char yyshort_text[YYSCAN_MARGIN];
  char *yylong_text;
  size_t yylong_text_size;
};
#if XY_SOURCES

struct yyscan_kept {
  char *yyname, *yytext;
  size_t yylength;
  struct yyscan_kept *yyolder;
  yyscanner yyincluder;
};
#endif
#if XY_CXX
YYLR_END_TYPES
#endif

#if XY_SCAN_MODES
#define YYSCAN_MODE (yyscan->yymode)
#else
#define YYSCAN_MODE 0
#endif

static void yyscan_release(void *yyblock) {
  if (yyblock) YYFREE(yyblock);
}

#if XY_SOURCES
#define YYSCAN_INPUT_SIZE offsetof(yyscanner, yynewest)

/* Goes back to the input that included this one. */
static void yyscan_leave(yyscanner *yyscan) {
  yyscan_release(yyscan->yydead_ends);
  memcpy(yyscan, &yyscan->yyfile->yyincluder, YYSCAN_INPUT_SIZE);
  yyscan->yyincludes--;
}

#endif
/* Frees all that the scanner holds, and makes it new. */
static void yyscan_clear(yyscanner *yyscan) {
#if XY_SOURCES
  while (yyscan->yyincludes) yyscan_leave(yyscan);
  while (yyscan->yynewest) {
    struct yyscan_kept *yyfile = yyscan->yynewest;
    yyscan->yynewest = yyfile->yyolder;
    yyscan_release(yyfile->yytext);
    YYFREE(yyfile);
  }
#endif
#if XY_TREE
  yytree_free(yyscan->yyparsed);
#endif
  yyscan_release(yyscan->yybuffer);
  yyscan_release(yyscan->yydead_ends);
#if XY_SCAN_MODES
  yyscan_release(yyscan->yypushed.yyitems);
#endif
#if XY_SCAN_EMITS
  yyscan_release(yyscan->yyemitted.yyitems);
#endif
  yyscan_release(yyscan->yylong_text);
  memset(yyscan, 0, sizeof *yyscan);
}

static void yyscan_point_at(yyscanner *yyscan, enum yyscan_source yysource, const char *yytext, size_t yylength) {
  yyscan->yysource = yysource;
  yyscan->yyis_whole = yysource == YYFROM_MEMORY;
  yyscan->yybase = YY_REINTERPRET_CAST(const unsigned char *, yylength ? yytext : "");
  yyscan->yytoken = yyscan->yycursor = yyscan->yysafe = yyscan->yybase;
  yyscan->yylimit = yyscan->yybase + yylength;
}

static void yyscan_restart(yyscanner *yyscan, enum yyscan_source yysource, const char *yytext, size_t yylength) {
  FILE *yystream = yyscan->yystream;
#if XY_SOURCES
  /* A stream, or chunks, are named before their first byte is read. */
  const char *yylabel = yysource == YYFROM_MEMORY ? YY_NULLPTR : yyscan->yylabel;
#endif
  yyscan_clear(yyscan);
  yyscan->yystream = yystream;
#if XY_SOURCES
  yyscan->yylabel = yylabel;
#endif
  yyscan_point_at(yyscan, yysource, yytext, yylength);
}

/* Stops the scanner for good, and returns 0. */
static int yyscan_fail(yyscanner *yyscan, const char *yyfailure) {
  yyscan->yyfailure = yyfailure;
  yyscan->yysafe = yyscan->yybase;
  return 0;
}

/* Room for yycount things of yysize bytes, or else null and a stopped scanner. */
static void *yyscan_allocate(yyscanner *yyscan, size_t yycount, size_t yysize) {
  void *yyblock = yycount < YY_CAST(size_t, -1) / 2 / yysize ? YYMALLOC(yycount * yysize) : YY_NULLPTR;
  if (!yyblock) yyscan_fail(yyscan, "memory exhausted");
  return yyblock;
}

static size_t yyscan_offset(const yyscanner *yyscan, const unsigned char *yyp) {
  return yyscan->yyoffset + YY_CAST(size_t, yyp - yyscan->yybase);
}

/* Moves the text from yyfirst on to the start of a buffer that has room for yywanted bytes more. */
static int yyscan_move_text(yyscanner *yyscan, const unsigned char *yyfirst, size_t yywanted) {
  const size_t yykept = YY_CAST(size_t, yyscan->yylimit - yyfirst);
  char *yybuffer = yyscan->yybuffer;
  const unsigned char *yybase;
  if (yykept + yywanted > yyscan->yycapacity) {
    yybuffer = YY_CAST(char *, yyscan_allocate(yyscan, yykept + yywanted, 1));
    if (!yybuffer) return 0;
    yyscan->yycapacity = yykept + yywanted;
#if XY_KEEPS_TEXT
    YYSCAN_EXPECT_FILLING(yybuffer, yyscan->yycapacity);
#endif
  }
  yybase = YY_CAST(const unsigned char *, memmove(yybuffer, yyfirst, yykept));
  yyscan->yyoffset = yyscan_offset(yyscan, yyfirst);
  yyscan->yytoken = yyscan->yycursor = yybase + (yyscan->yycursor - yyfirst);
  if (yybuffer != yyscan->yybuffer) yyscan_release(yyscan->yybuffer);
  yyscan->yybuffer = yybuffer;
  yyscan->yysafe = yyscan->yybase = yybase;
  yyscan->yylimit = yybase + yykept;
  return 1;
}

/* Makes room in the buffer for yywanted bytes more, and drops the text that is not to be kept. */
static int yyscan_reserve(yyscanner *yyscan, size_t yywanted) {
#if XY_KEEPS_TEXT
  const unsigned char *const yyfirst = yyscan->yybase;
#elif XY_REWINDS
  const size_t yypinned = yyscan->yypin - 1 - yyscan->yyoffset;
  const unsigned char *const yyfirst =
      yypinned < YY_CAST(size_t, yyscan->yycursor - yyscan->yybase) ? yyscan->yybase + yypinned : yyscan->yycursor;
#else
  const unsigned char *const yyfirst = yyscan->yycursor;
#endif
  const size_t yykept = YY_CAST(size_t, yyscan->yylimit - yyfirst);
  if (yywanted <= yyscan->yycapacity - YY_CAST(size_t, yyscan->yylimit - yyscan->yybase)) return 1;
  /* Leave as much room as is moved, so that moving takes linear time in all. */
  if (2 * yykept + yywanted > yyscan->yycapacity) yywanted += yykept + YYSCAN_BUFFER_SIZE - 1;
  return yyscan_move_text(yyscan, yyfirst, yywanted);
}

/* Reads from a terminal or a pipe. Once it has a byte, it waits at most for the end of the line. */
static size_t yyscan_read_typed(FILE *yystream, char *yyto, size_t yyroom) {
  size_t yycount = 0;
  int yybyte = 0;
  while (yycount < yyroom && yybyte != '\n' && (yybyte = getc(yystream)) >= 0) {
    yyto[yycount++] = YY_CAST(char, yybyte);
#if defined __GLIBC__ && defined _IO_EOF_SEEN
    {
      /* This library shows how much has come. */
      size_t yyready = YY_CAST(size_t, yystream->_IO_read_end - yystream->_IO_read_ptr);
      return 1 + fread(yyto + 1, 1, yyready < yyroom ? yyready : yyroom - 1, yystream);
    }
#endif
  }
  return yycount;
}

/* Reads more of the stream, or finds its end. Returns 0 if the input has to come from elsewhere. */
static int yyscan_fill(yyscanner *yyscan) {
#if XY_PURE
  FILE *yystream = yyscan->yystream;
#else
  FILE *yystream = yyin;
#endif
  size_t yyused, yycount = 0;
  if (yyscan->yysource != YYFROM_STREAM || !yyscan_reserve(yyscan, 1)) return 0;
  if (!yystream) yystream = stdin;
  yyused = YY_CAST(size_t, yyscan->yylimit - yyscan->yybase);
  if (yystream != yyscan->yystream || yyscan_offset(yyscan, yyscan->yylimit) == 0) {
    yyscan->yystream = yystream;
    yyscan->yyis_file = yyscan_is_file(yystream);
  }
  while (!yyscan->yyfailure && !yycount && !feof(yystream)) {
    char *yyto = yyscan->yybuffer + yyused;
    size_t yyroom = yyscan->yycapacity - yyused;
    errno = 0;
    yycount = yyscan->yyis_file ? fread(yyto, 1, yyroom, yystream) : yyscan_read_typed(yystream, yyto, yyroom);
    if (yycount || feof(yystream)) break;
    if (yyscan_was_interrupted())
      clearerr(yystream);
    else
      yyscan_fail(yyscan, "read error");
  }
  yyscan->yylimit += yycount;
  yyscan->yyis_whole = !yycount;
  return !yyscan->yyfailure;
}
