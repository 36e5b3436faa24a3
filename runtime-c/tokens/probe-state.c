/* What probe.c keeps. */

typedef struct {
  /* `other` is the node's next cell, or 0. `shift` is what the node does with the token in hand, or YYLR_FAIL. */
  unsigned state, below, other, shift;
  /* How many nodes lie under it that have no token between them. */
  unsigned pile;
} yylr_probe_cell;

#define YYLR_RECENT_CELLS 64

typedef struct {
  yylr_probe_cell *cells, first_cells[16];
  /* The nodes from the cell `first` on are the tops, after `passed` tokens of the queue. */
  unsigned count, room, height, first;
  size_t passed;
  /* By a hash of its contents, the last such cell that a reduction made. */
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
