/* What probe.c keeps. */

enum { YYLR_NODE_CELL, YYLR_LINK_CELL, YYLR_POP_CELL };

/* Cells are listed by `next`, newest first. The start's node is cell 0, so that ends a list. */
typedef struct {
  unsigned role, next;
  /* A node's. `shift` is what it does with the token in hand, or YYLR_FAIL. */
  unsigned state, links, pops, shift;
  /* A link leads to `node`. A pop is the rest of a reduction: to pop `length` states from each stack of `node`, and
     take the goto on `phrase`. */
  unsigned node, length, phrase;
} yylr_probe_cell;

#define YYLR_RECENT_CELLS 64

typedef struct {
  yylr_probe_cell *cells, first_cells[32];
  /* The nodes from the cell `first` on are the tops, after `passed` tokens of the queue. */
  unsigned count, room, height, first;
  size_t passed;
  /* The first cell that the token in hand has made, and the last such node. */
  unsigned fresh, newest;
  /* By a hash of its contents, the last such pop that has come to the real stack. */
  unsigned recent[YYLR_RECENT_CELLS];
  int is_exhausted;
} yylr_probe;

static void yylr_open_probe(yylr_probe *p) {
  unsigned index;
  p->cells = p->first_cells;
  p->room = sizeof p->first_cells / sizeof *p->cells;
  p->passed = 0;
  p->is_exhausted = 0;
  for (index = 0; index < YYLR_RECENT_CELLS; index++) p->recent[index] = 0;
}
