/* A syntax tree that is done, and how a program moves in it. */

#if XY_CXX
XY_OPEN_NAMESPACE
namespace XY_SYNTAX_NAMESPACE {

#endif
struct yynode {
  unsigned yystart, yyend;
  /* How far on its next sibling is. From a last child, how far back the first is. Its parent comes next. */
  unsigned yylink;
  unsigned short yykind, yymarks;
};

#define YYTREE_IS_LAST 1
#define YYTREE_HAS_CHILDREN 2
#define YYTREE_IS_MISSING 4
#define YYTREE_FIELD_SHIFT 3
#define YYTREE_FIELD(yyn) YY_CAST(unsigned, (yyn)->yymarks >> YYTREE_FIELD_SHIFT)
/* The field of what no label is given to. */
#define YYTREE_PUNCTUATION 1

/* The line is noted for one offset in this many. */
#define YYTREE_STRIDE 1024

/* Those lines follow it in one block, and then the file's name. */
struct yytree {
  yynode *yynodes;
  const yynode *yyroot;
  const unsigned *yylines;
  char *yytext;
  /* The scanner's hold on the text, while it has one. */
  char **yylender;
#if XY_SOURCES
  const char *yyfile;
#endif
  int yyhas_errors;
};

XY_TREE_TABLES

void yytree_free(yytree *yyt) {
  if (!yyt) return;
  if (!yyt->yylender) YYFREE(yyt->yytext);
  YYFREE(yyt->yynodes);
  YYFREE(yyt);
}

const yynode *yytree_root(const yytree *yyt) { return yyt ? yyt->yyroot : YY_NULLPTR; }

int yytree_has_errors(const yytree *yyt) { return !yyt || yyt->yyhas_errors; }

const char *yytree_text(const yytree *yyt, const yynode *yyn) { return yyt->yytext + yynode_start(yyn); }

static unsigned yytree_count_lines(const char *yytext, size_t yylength) {
  unsigned yycount = 0, yyat;
  for (; yylength >= 128; yytext += 128, yylength -= 128) {
    /* Compilers make vectors of a loop that is this plain. */
    unsigned char yysome = 0;
    for (yyat = 0; yyat < 128; yyat++) yysome = YY_CAST(unsigned char, yysome + (yytext[yyat] == '\n'));
    yycount += yysome;
  }
  while (yylength--) yycount += yytext[yylength] == '\n';
  return yycount;
}

void yytree_position(const yytree *yyt, size_t yyoffset, int *yyline, int *yycolumn) {
  size_t yyat;
  if (yyoffset > yyt->yyroot->yyend) yyoffset = yyt->yyroot->yyend;
  yyat = yyoffset - yyoffset % YYTREE_STRIDE;
  *yyline = YY_CAST(int, yyt->yylines[yyat / YYTREE_STRIDE] + yytree_count_lines(yyt->yytext + yyat, yyoffset - yyat));
  for (yyat = yyoffset; yyat && yyt->yytext[yyat - 1] != '\n';) yyat--;
#if XY_SCAN_UTF8
  if (!yyat && yyoffset >= 3 && memcmp(yyt->yytext, "\357\273\277", 3) == 0) yyat = 3;
  for (*yycolumn = 1; yyat < yyoffset; yyat++) *yycolumn += (yyt->yytext[yyat] & 0xC0) != 0x80;
#else
  *yycolumn = YY_CAST(int, yyoffset - yyat + 1);
#endif
}
#if XY_SOURCES

#if XY_CXX
static
#endif
YYLTYPE yytree_location(const yytree *yyt, const yynode *yyn) {
  YYLTYPE yyplace;
  int yylines[2], yycolumns[2];
  YYSCAN_FIRST_FILE(yyplace) = YYSCAN_LAST_FILE(yyplace) = yyt->yyfile;
  yytree_position(yyt, YYSCAN_FIRST_BYTE(yyplace) = yynode_start(yyn), yylines, yycolumns);
  yytree_position(yyt, YYSCAN_LAST_BYTE(yyplace) = yynode_start(yyn) + yynode_length(yyn), yylines + 1, yycolumns + 1);
  YYLLOC_TOKEN(yyplace, yylines[0], yycolumns[0], yylines[1], yycolumns[1]);
  return yyplace;
}
#endif
#if XY_DIAGNOSTICS

void yytree_error(const yytree *yyt, const yynode *yyn, const char *yyformat, ...) {
  const YYLTYPE yyplace = yytree_location(yyt, yyn);
  va_list yyarguments;
  va_start(yyarguments, yyformat);
  yyscan_report(YY_REINTERPRET_CAST(const unsigned char *, yyt->yytext), yyt->yyroot->yyend, &yyplace, yyformat, yyarguments);
  va_end(yyarguments);
}
#endif

yykind_t yynode_kind(const yynode *yyn) { return YY_CAST(yykind_t, yyn ? yyn->yykind : -1); }

const char *yynode_name(const yynode *yyn) { return yyn ? yytree_kind_name[yyn->yykind] : ""; }

yyfield_t yynode_field(const yynode *yyn) {
  return YY_CAST(yyfield_t, yyn && YYTREE_FIELD(yyn) != YYTREE_PUNCTUATION ? YYTREE_FIELD(yyn) : 0);
}

size_t yynode_start(const yynode *yyn) { return yyn ? yyn->yystart : 0; }

size_t yynode_length(const yynode *yyn) { return yyn ? yyn->yyend - yyn->yystart : 0; }

int yynode_is_token(const yynode *yyn) { return yyn && yyn->yykind < YYTREE_TOKENS && yyn->yykind != YYLR_ERROR_TOKEN; }

int yynode_is_missing(const yynode *yyn) { return yyn && yyn->yymarks & YYTREE_IS_MISSING; }

const yynode *yynode_first(const yynode *yyn) {
  return yyn && yyn->yymarks & YYTREE_HAS_CHILDREN ? yyn - 1 - yyn[-1].yylink : YY_NULLPTR;
}

const yynode *yynode_next(const yynode *yyn) {
  return yyn && !(yyn->yymarks & YYTREE_IS_LAST) ? yyn + yyn->yylink : YY_NULLPTR;
}

const yynode *yynode_parent(const yynode *yyn) {
  while (yynode_next(yyn)) yyn = yynode_next(yyn);
  return yyn && yyn[1].yymarks & YYTREE_HAS_CHILDREN ? yyn + 1 : YY_NULLPTR;
}

static const yynode *yytree_find_field(const yynode *yyn, yyfield_t yyfield) {
  while (yyn && yynode_field(yyn) != yyfield) yyn = yynode_next(yyn);
  return yyn;
}

const yynode *yynode_child(const yynode *yyn, yyfield_t yyfield) { return yytree_find_field(yynode_first(yyn), yyfield); }

const yynode *yynode_next_in_field(const yynode *yyn) { return yytree_find_field(yynode_next(yyn), yynode_field(yyn)); }

XY_GETTERS

yywalk yywalk_from(const yynode *yyn) {
  yywalk yyw;
  yyw.root = yyn;
  yyw.node = YY_NULLPTR;
  yyw.leaving = 0;
  yyw.depth = 0;
  return yyw;
}

int yywalk_next(yywalk *yyw) {
  if (!yyw->node) return (yyw->node = yyw->root) != YY_NULLPTR;
  if (!yyw->leaving) {
    yyw->leaving = !yynode_first(yyw->node);
    if (!yyw->leaving) yyw->node = yynode_first(yyw->node), yyw->depth++;
  } else if (yyw->node == yyw->root) {
    return 0;
  } else {
    yyw->leaving = !yynode_next(yyw->node);
    yyw->node = yyw->leaving ? yyw->node + 1 : yynode_next(yyw->node);
    yyw->depth -= YY_CAST(size_t, yyw->leaving);
  }
  return 1;
}

#include "tree-printing.c"

/* Gives the length of the whole input. A parse that has failed may have stopped short of its end. */
static size_t yytree_read_rest(yyscanner *yyscan) {
  if (!yyscan->yybase) yyscan_restart(yyscan, YYFROM_STREAM, "", 0);
  while (!yyscan->yyis_whole && !yyscan->yyfailure && yyscan_fill(yyscan)) continue;
  return yyscan_offset(yyscan, yyscan->yylimit);
}

/* Gives the scanner's pointer to the block that holds its text, with room for a NUL. Null if memory ran out. */
static char **yytree_own_text(yyscanner *yyscan) {
#if XY_SOURCES
  if (yyscan->yyfile && yyscan->yyfile->yytext) return &yyscan->yyfile->yytext;
#endif
  if (yyscan->yycapacity <= yyscan_offset(yyscan, yyscan->yylimit) && !yyscan_move_text(yyscan, yyscan->yybase, 1)) return YY_NULLPTR;
  return &yyscan->yybuffer;
}

/* Makes a tree of the nodes, which waits in the scanner. Returns 0 if memory ran out. */
static int yytree_keep(yyscanner *yyscan, yynode *yynodes, size_t yyroot, int yyhas_errors) {
  const size_t yylength = yynodes[yyroot].yyend, yycount = yylength / YYTREE_STRIDE + 1;
#if XY_SOURCES
  const char *const yyfile = yyscan_file_name(yyscan);
  const size_t yyname_size = strlen(yyfile) + 1;
#else
  const size_t yyname_size = 0;
#endif
  char **const yylender = yytree_own_text(yyscan);
  unsigned *yylines;
  size_t yyindex;
  yytree *const yyt = yylender ? YY_CAST(yytree *, YYMALLOC(sizeof *yyt + yycount * sizeof *yylines + yyname_size)) : YY_NULLPTR;
  if (!yyt) return 0;
  yyt->yylender = yylender;
  (yyt->yytext = *yylender)[yylength] = '\0';
  yyt->yylines = yylines = YY_CAST(unsigned *, YY_CAST(void *, yyt + 1));
  for (*yylines = 1, yyindex = 0; yyindex + 1 < yycount; yyindex++)
    yylines[yyindex + 1] = yylines[yyindex] + yytree_count_lines(yyt->yytext + yyindex * YYTREE_STRIDE, YYTREE_STRIDE);
  yyt->yynodes = yynodes;
  yyt->yyroot = yynodes + yyroot;
  yyt->yyhas_errors = yyhas_errors;
#if XY_SOURCES
  yyt->yyfile = YY_CAST(const char *, memcpy(yylines + yycount, yyfile, yyname_size));
#endif
  yyscan->yyparsed = yyt;
  return 1;
}

/* The text goes with the tree, and leaves the scanner at the end of an empty input. */
static yytree *yytree_hand_over(yyscanner *yyscan) {
  yytree *const yyt = yyscan->yyparsed;
  if (!yyt) return yyt;
  *yyt->yylender = YY_NULLPTR;
  yyt->yylender = YY_NULLPTR;
#if XY_SOURCES
  if (yyscan->yyfile) yyscan->yyfile->yylength = 0;
#endif
  yyscan->yyparsed = YY_NULLPTR;
  yyscan_point_at(yyscan, yyscan->yysource, "", yyscan->yycapacity = 0);
  yyscan->yyis_finished = yyscan->yyis_whole = 1;
  return yyt;
}
#if XY_CXX

#include "tree-classes.cc"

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

#if XY_PURE
yytree *yytree_take(yyscanner *yyscan) { return yytree_hand_over(yyscan); }
#else
yytree *yytree_take(void) { return yytree_hand_over(&yyscan_instance); }
#endif

typedef yynode yytree_node;
#endif

#include "tree-builder.c"
#if XY_REPAIR

#include "tree-cutting.c"
#endif
