/* A scanner's whole automaton, as tables. States and rules count from 1, and 0 is none. */

XY_SCAN_TABLES

/* The rule that a state matches; and whether no byte can change that. */
#define YYSCAN_RULE_OF(state) (yyscan_accept[state] >> 1)
#define YYSCAN_IS_FINAL(state) (yyscan_accept[state] & 1)

static unsigned yyscan_next(unsigned state, unsigned char byte) {
  const unsigned column = yyscan_class[byte];
#if XY_SCAN_PACKED
  unsigned slot = yyscan_base[state] + column;
  if (yyscan_key[slot] == column) return yyscan_value[slot];
  slot = yyscan_parent[state] + column;
  if (yyscan_key[slot] == column) return yyscan_value[slot];
  return yyscan_default[state];
#else
  return yyscan_edge[state * YYSCAN_CLASSES + column];
#endif
}
