/* Not ours: depth leaving node root tree */
/* A syntax tree that is done, and how a program moves in it. */

#if XY_CXX
XY_OPEN_NAMESPACE
namespace XY_SYNTAX_NAMESPACE {

#endif
struct yynode {
  unsigned start, end;
  /* How far on its next sibling is. From a last child, how far back the first is. Its parent comes next. */
  unsigned link;
  unsigned short kind, marks;
};

#define YYTREE_IS_LAST 1
#define YYTREE_HAS_CHILDREN 2
#define YYTREE_IS_MISSING 4
#define YYTREE_FIELD_SHIFT 3
#define YYTREE_FIELD(yyn) YY_CAST(unsigned, (yyn)->marks >> YYTREE_FIELD_SHIFT)
/* The field of what no label is given to. */
#define YYTREE_PUNCTUATION 1

/* The line is noted for one offset in this many. */
#define YYTREE_STRIDE 1024

/* Those lines follow it in one block, and then the file's name. */
struct yytree {
  yynode *nodes;
  const yynode *yyroot;
  const unsigned *lines;
  char *yytext;
  /* The scanner's hold on the text, while it has one. */
  char **lender;
#if XY_SOURCES
  const char *file;
#endif
  int has_errors;
};

XY_TREE_TABLES

void yytree_free(yytree *t) {
  if (!t) return;
  if (!t->lender) YYFREE(t->yytext);
  YYFREE(t->nodes);
  YYFREE(t);
}

const yynode *yytree_root(const yytree *t) { return t ? t->yyroot : YY_NULLPTR; }

int yytree_has_errors(const yytree *t) { return !t || t->has_errors; }

const char *yytree_text(const yytree *t, const yynode *yyn) { return t->yytext + yynode_start(yyn); }

static unsigned yytree_count_lines(const char *yytext, size_t length) {
  unsigned count = 0, at;
  for (; length >= 128; yytext += 128, length -= 128) {
    /* Compilers make vectors of a loop that is this plain. */
    unsigned char some = 0;
    for (at = 0; at < 128; at++) some = YY_CAST(unsigned char, some + (yytext[at] == '\n'));
    count += some;
  }
  while (length--) count += yytext[length] == '\n';
  return count;
}

void yytree_position(const yytree *t, size_t offset, int *line, int *column) {
  size_t at;
  if (offset > t->yyroot->end) offset = t->yyroot->end;
  at = offset - offset % YYTREE_STRIDE;
  *line = YY_CAST(int, t->lines[at / YYTREE_STRIDE] + yytree_count_lines(t->yytext + at, offset - at));
  for (at = offset; at && t->yytext[at - 1] != '\n';) at--;
#if XY_SCAN_UTF8
  if (!at && offset >= 3 && memcmp(t->yytext, "\357\273\277", 3) == 0) at = 3;
  for (*column = 1; at < offset; at++) *column += (t->yytext[at] & 0xC0) != 0x80;
#else
  *column = YY_CAST(int, offset - at + 1);
#endif
}
#if XY_SOURCES

#if XY_CXX
static
#endif
    YYLTYPE
    yytree_location(const yytree *t, const yynode *yyn) {
  YYLTYPE place;
  int lines[2], columns[2];
  YYSCAN_FIRST_FILE(place) = YYSCAN_LAST_FILE(place) = t->file;
  yytree_position(t, YYSCAN_FIRST_BYTE(place) = yynode_start(yyn), lines, columns);
  yytree_position(t, YYSCAN_LAST_BYTE(place) = yynode_start(yyn) + yynode_length(yyn), lines + 1, columns + 1);
  YYLLOC_TOKEN(place, lines[0], columns[0], lines[1], columns[1]);
  return place;
}
#endif
#if XY_DIAGNOSTICS

void yytree_error(const yytree *t, const yynode *yyn, const char *format, ...) {
  const YYLTYPE place = yytree_location(t, yyn);
  va_list arguments;
  va_start(arguments, format);
  yyscan_report(YY_REINTERPRET_CAST(const unsigned char *, t->yytext), t->yyroot->end, &place, format, arguments);
  va_end(arguments);
}
#endif

yykind_t yynode_kind(const yynode *yyn) { return YY_CAST(yykind_t, yyn ? yyn->kind : -1); }

const char *yynode_name(const yynode *yyn) { return yyn ? yytree_kind_name[yyn->kind] : ""; }

yyfield_t yynode_field(const yynode *yyn) {
  return YY_CAST(yyfield_t, yyn && YYTREE_FIELD(yyn) != YYTREE_PUNCTUATION ? YYTREE_FIELD(yyn) : 0);
}

size_t yynode_start(const yynode *yyn) { return yyn ? yyn->start : 0; }

size_t yynode_length(const yynode *yyn) { return yyn ? yyn->end - yyn->start : 0; }

int yynode_is_token(const yynode *yyn) { return yyn && yyn->kind < YYTREE_TOKENS && yyn->kind != YYLR_ERROR_TOKEN; }

int yynode_is_missing(const yynode *yyn) { return yyn && yyn->marks & YYTREE_IS_MISSING; }

const yynode *yynode_first(const yynode *yyn) {
  return yyn && yyn->marks & YYTREE_HAS_CHILDREN ? yyn - 1 - yyn[-1].link : YY_NULLPTR;
}

const yynode *yynode_next(const yynode *yyn) {
  return yyn && !(yyn->marks & YYTREE_IS_LAST) ? yyn + yyn->link : YY_NULLPTR;
}

const yynode *yynode_parent(const yynode *yyn) {
  while (yynode_next(yyn)) yyn = yynode_next(yyn);
  return yyn && yyn[1].marks & YYTREE_HAS_CHILDREN ? yyn + 1 : YY_NULLPTR;
}

static const yynode *yytree_find_field(const yynode *yyn, yyfield_t field) {
  while (yyn && yynode_field(yyn) != field) yyn = yynode_next(yyn);
  return yyn;
}

const yynode *yynode_child(const yynode *yyn, yyfield_t field) { return yytree_find_field(yynode_first(yyn), field); }

const yynode *yynode_next_in_field(const yynode *yyn) { return yytree_find_field(yynode_next(yyn), yynode_field(yyn)); }

XY_GETTERS

yywalk yywalk_from(const yynode *yyn) {
  yywalk w;
  w.root = yyn;
  w.node = YY_NULLPTR;
  w.leaving = 0;
  w.depth = 0;
  return w;
}

int yywalk_next(yywalk *w) {
  if (!w->node) return (w->node = w->root) != YY_NULLPTR;
  if (!w->leaving) {
    w->leaving = !yynode_first(w->node);
    if (!w->leaving) w->node = yynode_first(w->node), w->depth++;
  } else if (w->node == w->root) {
    return 0;
  } else {
    w->leaving = !yynode_next(w->node);
    w->node = w->leaving ? w->node + 1 : yynode_next(w->node);
    w->depth -= YY_CAST(size_t, w->leaving);
  }
  return 1;
}

#include "tree/printing.c"

/* Gives the length of the whole input. A parse that has failed may have stopped short of its end. */
static size_t yytree_read_rest(yyscanner *yyscan) {
  if (!yyscan->base) yyscan_restart(yyscan, YYFROM_STREAM, "", 0);
  while (!yyscan->is_whole && !yyscan->failure && yyscan_fill(yyscan)) continue;
  return yyscan_offset(yyscan, yyscan->limit);
}

/* Gives the scanner's pointer to the block that holds its text, with room for a NUL. Null if memory ran out. */
static char **yytree_own_text(yyscanner *yyscan) {
#if XY_SOURCES
  if (yyscan->file && yyscan->file->yytext) return &yyscan->file->yytext;
#endif
  if (yyscan->capacity <= yyscan_offset(yyscan, yyscan->limit) && !yyscan_move_text(yyscan, yyscan->base, 1))
    return YY_NULLPTR;
  return &yyscan->buffer;
}

/* Makes a tree of the nodes, which waits in the scanner. Returns 0 if memory ran out. */
static int yytree_keep(yyscanner *yyscan, yynode *nodes, size_t yyroot, int has_errors) {
  const size_t length = nodes[yyroot].end, count = length / YYTREE_STRIDE + 1;
#if XY_SOURCES
  const char *const file = yyscan_file_name(yyscan);
  const size_t name_size = strlen(file) + 1;
#else
  const size_t name_size = 0;
#endif
  char **const lender = yytree_own_text(yyscan);
  unsigned *lines;
  size_t index;
  yytree *const t = lender ? YY_CAST(yytree *, YYMALLOC(sizeof *t + count * sizeof *lines + name_size)) : YY_NULLPTR;
  if (!t) return 0;
  t->lender = lender;
  (t->yytext = *lender)[length] = '\0';
  t->lines = lines = YY_CAST(unsigned *, YY_CAST(void *, t + 1));
  for (*lines = 1, index = 0; index + 1 < count; index++)
    lines[index + 1] = lines[index] + yytree_count_lines(t->yytext + index * YYTREE_STRIDE, YYTREE_STRIDE);
  t->nodes = nodes;
  t->yyroot = nodes + yyroot;
  t->has_errors = has_errors;
#if XY_SOURCES
  t->file = YY_CAST(const char *, memcpy(lines + count, file, name_size));
#endif
  yyscan->parsed = t;
  return 1;
}

/* The text goes with the tree, and leaves the scanner at the end of an empty input. */
static yytree *yytree_hand_over(yyscanner *yyscan) {
  yytree *const t = yyscan->parsed;
  if (!t) return t;
  *t->lender = YY_NULLPTR;
  t->lender = YY_NULLPTR;
#if XY_SOURCES
  if (yyscan->file) yyscan->file->length = 0;
#endif
  yyscan->parsed = YY_NULLPTR;
  yyscan_point_at(yyscan, yyscan->source, "", yyscan->capacity = 0);
  yyscan->is_finished = yyscan->is_whole = 1;
  return t;
}
#if XY_CXX

#include "cxx/tree-classes.cc"
}
XY_CLOSE_NAMESPACE

yylr_class::tree yylr_class::take_tree() { return tree(yylr_syntax::yytree_hand_over(YYSCAN_OWN)); }

typedef yylr_syntax::yynode yytree_node;
using yylr_syntax::yytree_hand_over;
using yylr_syntax::yytree_keep;
using yylr_syntax::yytree_read_rest;
using yylr_syntax::yytree_root_kind;
using yylr_syntax::yytree_selector;
#else

yytree *yytree_take(XY_SCAN_SOLE_FORMAL) { return yytree_hand_over(YYSCAN_OWN); }

typedef yynode yytree_node;
#endif

#include "tree/builder.c"

#include "tree/hooks.c"
#if XY_REPAIR

#include "tree/cutting.c"
#endif
