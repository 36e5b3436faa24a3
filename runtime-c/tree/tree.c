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

/* In a long list, some nodes have this bit in `link`, and then the rest is how far on the parent is. Such a node's
   next sibling comes just after it. If it has children, how far on that is stands in `end`, which they give too. */
#define YYTREE_SHORTCUT (~0U / 2 + 1)
#define YYTREE_SIBLINGS_PER_SHORTCUT 16
#define YYTREE_READ_AHEAD 256
#define YYTREE_LENDS_END(yyn) ((yyn)->link & YYTREE_SHORTCUT && (yyn)->marks & YYTREE_HAS_CHILDREN)

/* The position is noted for one offset in this many. */
#define YYTREE_STRIDE 1024

/* Those positions follow it in one block, and then the file's name. */
struct yytree {
  yynode *nodes;
  const yynode *yyroot;
  const yyscan_position *positions;
  char *yytext;
  /* The scanner's hold on the text, while it has one. */
  char **lender;
#if XY_SOURCES
  const char *file;
#endif
  int has_errors;
};

XY_TREE_TABLES

/* With several start symbols, the first token only selects one. Its leaf is no part of the tree. */
#define YYTREE_HAS_SELECTOR (sizeof yytree_root_kind > sizeof *yytree_root_kind)

void yytree_free(yytree *t) {
  if (!t) return;
  if (!t->lender) YYFREE(t->yytext);
  YYFREE(t->nodes);
  YYFREE(t);
}

const yynode *yytree_root(const yytree *t) { return t ? t->yyroot : YY_NULLPTR; }

int yytree_has_errors(const yytree *t) { return !t || t->has_errors; }

const char *yytree_text(const yytree *t, const yynode *yyn) { return t->yytext + yynode_start(yyn); }

#define YYTREE_BYTES(t) YY_REINTERPRET_CAST(const unsigned char *, (t)->yytext)

void yytree_position(const yytree *t, size_t offset, int *line, int *column) {
  yyscan_position at;
  if (offset > t->yyroot->end) offset = t->yyroot->end;
  at = yyscan_advance(t->positions[offset / YYTREE_STRIDE], YYTREE_BYTES(t), offset - offset % YYTREE_STRIDE, offset);
  *line = YY_CAST(int, at.line + 1);
  *column = YY_CAST(int, at.column + 1);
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
  yyscan_report(YYTREE_BYTES(t), t->yyroot->end, &place, format, arguments);
  va_end(arguments);
}
#endif

yykind_t yynode_kind(const yynode *yyn) { return YY_CAST(yykind_t, yyn ? yyn->kind : -1); }

const char *yynode_name(const yynode *yyn) { return yyn ? yytree_kind_name[yyn->kind] : ""; }
#if XY_COMPLETION

const char *yykind_name(yykind_t kind) { return YY_CAST(int, kind) < 0 ? "" : yytree_kind_name[kind]; }
#endif

yyfield_t yynode_field(const yynode *yyn) {
  return YY_CAST(yyfield_t, yyn && YYTREE_FIELD(yyn) != YYTREE_PUNCTUATION ? YYTREE_FIELD(yyn) : 0);
}

size_t yynode_start(const yynode *yyn) { return yyn ? yyn->start : 0; }

static unsigned yytree_end(const yynode *yyn) { return YYTREE_LENDS_END(yyn) ? yyn[-1].end : yyn->end; }

size_t yynode_length(const yynode *yyn) { return yyn ? yytree_end(yyn) - yyn->start : 0; }

int yynode_is_token(const yynode *yyn) { return yyn && yyn->kind < YYTREE_TOKENS && yyn->kind != YYLR_ERROR_TOKEN; }

int yynode_is_missing(const yynode *yyn) { return yyn && yyn->marks & YYTREE_IS_MISSING; }

const yynode *yynode_first(const yynode *yyn) {
  return yyn && yyn->marks & YYTREE_HAS_CHILDREN ? yyn - 1 - yyn[-1].link : YY_NULLPTR;
}

/* Of a node that is not the last. */
static YYLR_INLINE const yynode *yytree_sibling(const yynode *yyn) {
  if (YYLR_UNLIKELY(yyn->link & YYTREE_SHORTCUT)) return yyn + (YYTREE_LENDS_END(yyn) ? yyn->end : 1);
  return yyn + yyn->link;
}

const yynode *yynode_next(const yynode *yyn) {
  return yyn && !(yyn->marks & YYTREE_IS_LAST) ? yytree_sibling(yyn) : YY_NULLPTR;
}

const yynode *yynode_parent(const yynode *yyn) {
  if (!yyn) return yyn;
  for (; !(yyn->marks & YYTREE_IS_LAST); yyn += yyn->link)
    if (yyn->link & YYTREE_SHORTCUT) return yyn + (yyn->link - YYTREE_SHORTCUT);
  return yyn[1].marks & YYTREE_HAS_CHILDREN ? yyn + 1 : YY_NULLPTR;
}

/* Along the array, no node ends before the last one does. Gives `high` if none before it ends after `offset`. */
YYLR_NOINLINE static const yynode *yytree_first_ending_after(const yynode *low, const yynode *high, size_t offset) {
  while (low < high) {
    const yynode *const middle = low + (high - low) / 2;
    if (yytree_end(middle) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

const yynode *yynode_previous(const yynode *yyn) {
  const yynode *const first = yynode_first(yynode_parent(yyn)), *before;
  if (!first || first == yyn) return YY_NULLPTR;
  /* Only the empty nodes that it starts with lie between. */
  for (before = yytree_first_ending_after(first, yyn, yyn->start) - 1; yynode_next(before) != yyn;) before--;
  return before;
}

const yynode *yytree_node_at(const yytree *t, size_t offset) {
  const yynode *const yyn = yytree_first_ending_after(t->nodes + 1, t->yyroot, offset);
  if (yyn->start <= offset) return yyn;
  /* The node before this leaf is a child of the one that holds the gap. */
  return yyn - 1 > t->nodes + YYTREE_HAS_SELECTOR ? yynode_parent(yyn - 1) : t->yyroot;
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

static YYLR_INLINE int yytree_step(yywalk *w) {
  if (!w->node) return (w->node = w->root) != YY_NULLPTR;
  if (!w->leaving) {
    w->leaving = !yynode_first(w->node);
    if (!w->leaving) w->node = yynode_first(w->node), w->depth++;
  } else if (w->node == w->root) {
    return 0;
  } else {
    w->leaving = w->node->marks & YYTREE_IS_LAST;
    w->node = w->leaving ? w->node + 1 : yytree_sibling(w->node);
    w->depth -= YY_CAST(size_t, w->leaving);
  }
  return 1;
}

int yywalk_next(yywalk *w) { return yytree_step(w); }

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

/* Returns 0 if the node has no room for one. */
static int yytree_add_shortcut(yynode *yyn, const yynode *parent) {
  if (yyn->marks & YYTREE_IS_LAST) return 1;
  if (yyn->marks & YYTREE_HAS_CHILDREN ? yyn->end != yyn[-1].end : yyn->link != 1) return 0;
  if (yyn->marks & YYTREE_HAS_CHILDREN) yyn->end = yyn->link;
  yyn->link = YYTREE_SHORTCUT + YY_CAST(unsigned, parent - yyn);
  return 1;
}

/* Only a node with a long text can have many children. One that is entered gets a shortcut, for the way back. */
static void yytree_add_shortcuts(yynode *nodes, const yynode *yyroot) {
  yywalk w = yywalk_from(yyroot);
  const yynode *parent = yyroot, *fetched = nodes;
  unsigned passed = 0;
  while (yytree_step(&w)) {
    const int is_long = yynode_length(w.node) >= YYTREE_STRIDE && yynode_first(w.node);
    if (w.leaving) {
      parent = yynode_parent(w.node);
      continue;
    }
    if (is_long || ++passed >= YYTREE_SIBLINGS_PER_SHORTCUT)
      if (yytree_add_shortcut(nodes + (w.node - nodes), parent)) passed = 0;
    if (is_long) parent = w.node;
    w.leaving = !is_long;
    /* Memory is read sooner in order than from link to link. */
    for (; !is_long && fetched - w.node < YYTREE_READ_AHEAD && yyroot - fetched > 4; fetched += 4)
      YYLR_PREFETCH(fetched);
  }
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
  yyscan_position *positions;
  size_t index;
  yytree *const t =
      lender ? YY_CAST(yytree *, YYMALLOC(sizeof *t + count * sizeof *positions + name_size)) : YY_NULLPTR;
  if (!t) return 0;
  t->lender = lender;
  (t->yytext = *lender)[length] = '\0';
  /* That has replaced the padding. */
  yyscan->is_padded = 0;
  yyscan->safe = yyscan->base;
  t->positions = positions = YY_CAST(yyscan_position *, YY_CAST(void *, t + 1));
  positions->line = positions->column = 0;
  for (index = 1; index < count; index++)
    positions[index] =
        yyscan_advance(positions[index - 1], YYTREE_BYTES(t), (index - 1) * YYTREE_STRIDE, index * YYTREE_STRIDE);
  if (count > 1) yytree_add_shortcuts(nodes, nodes + yyroot);
#if XY_LOCATIONS
  if (yyscan->counted < (count - 1) * YYTREE_STRIDE) {
    yyscan->counted = (count - 1) * YYTREE_STRIDE;
    yyscan->line = positions[count - 1].line;
    yyscan->column = positions[count - 1].column;
  }
#endif
  t->nodes = nodes;
  t->yyroot = nodes + yyroot;
  t->has_errors = has_errors;
#if XY_SOURCES
  t->file = YY_CAST(const char *, memcpy(positions + count, file, name_size));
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
#if XY_SCAN_CONTEXT
  memset(&yyscan->layout, 0, sizeof yyscan->layout);
#endif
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
using yylr_syntax::yytree_shape_of;
using yylr_syntax::yytree_shapes;
#else

yytree *yytree_take(XY_SCAN_SOLE_FORMAL) { return yytree_hand_over(YYSCAN_OWN); }

typedef yynode yytree_node;
#endif

#include "tree/builder.c"

#include "tree/hooks.c"
#if XY_REPAIR

#include "tree/cutting.c"
#endif
