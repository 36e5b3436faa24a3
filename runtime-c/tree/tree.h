/* The syntax tree. Each function that takes a node and gives one, or a number, takes null too. */
typedef enum {
  XY_NODE_KINDS
} yykind_t;

typedef enum {
  XY_FIELDS
} yyfield_t;

typedef struct yytree yytree;
typedef struct yynode yynode;

#if !XY_CXX
/* The tree of the last parse, which is then the caller's. Null if that parse gave 2. */
yytree *yytree_take(XY_SCAN_SOLE_FORMAL);
#endif
void yytree_free(yytree *yyt);
const yynode *yytree_root(const yytree *yyt);
int yytree_has_errors(const yytree *yyt);
/* The innermost node that holds the byte at an offset, or else the root. */
const yynode *yytree_node_at(const yytree *yyt, size_t yyoffset);
#if XY_COMPLETION
/* How many kinds of token could stand at an offset, or -1 if memory ran out. Stores as many as there is room for. */
int yytree_expected(const yytree *yyt, size_t yyoffset, yykind_t *yykinds, int yyroom);
const char *yykind_name(yykind_t yykind);
#endif
/* Where a node starts in the input, which the tree holds. Only the whole ends in NUL. */
const char *yytree_text(const yytree *yyt, const yynode *yyn);
void yytree_position(const yytree *yyt, size_t yyoffset, int *yyline, int *yycolumn);
#if XY_SOURCES && !XY_CXX
YYLTYPE yytree_location(const yytree *yyt, const yynode *yyn);
#endif
#if XY_DIAGNOSTICS
#ifdef __GNUC__
__attribute((__format__(__printf__, 3, 4)))
#endif
void yytree_error(const yytree *yyt, const yynode *yyn, const char *yyformat, ...);
#endif
void yytree_print(const yytree *yyt, const yynode *yyn, FILE *yystream);
void yytree_print_json(const yytree *yyt, const yynode *yyn, FILE *yystream);

yykind_t yynode_kind(const yynode *yyn);
const char *yynode_name(const yynode *yyn);
yyfield_t yynode_field(const yynode *yyn);
size_t yynode_start(const yynode *yyn);
size_t yynode_length(const yynode *yyn);
int yynode_is_token(const yynode *yyn);
int yynode_is_missing(const yynode *yyn);
const yynode *yynode_parent(const yynode *yyn);
const yynode *yynode_first(const yynode *yyn);
const yynode *yynode_next(const yynode *yyn);
const yynode *yynode_previous(const yynode *yyn);
/* The first child in a field, and the next sibling in the same one. */
const yynode *yynode_child(const yynode *yyn, yyfield_t yyfield);
const yynode *yynode_next_in_field(const yynode *yyn);
XY_GETTER_DECLARATIONS

/* Enters and leaves each node. To pass over the children of one that was just entered, set `leaving`. */
typedef struct {
  const yynode *root, *node;
  int leaving;
  size_t depth;
} yywalk;

yywalk yywalk_from(const yynode *yyn);
int yywalk_next(yywalk *yyw);
