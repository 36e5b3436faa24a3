/* The syntax tree: C's functions, and classes around them. */
namespace XY_SYNTAX_NAMESPACE {

#include "tree/tree.h"

class children;

/* A token or a phrase, or else null. It is good for as long as its tree. */
class node {
public:
  node() : yyt(nullptr), yyn(nullptr) {}
  node(const yytree *yyof, const yynode *yyown) : yyt(yyof), yyn(yyown) {}
  explicit operator bool() const { return yyn != nullptr; }
  bool operator==(const node &yyother) const { return yyn == yyother.yyn; }
  bool operator!=(const node &yyother) const { return yyn != yyother.yyn; }

  yykind_t kind() const { return yynode_kind(yyn); }
  const char *name() const { return yynode_name(yyn); }
  yyfield_t field() const { return yynode_field(yyn); }
  size_t start() const { return yynode_start(yyn); }
  size_t length() const { return yynode_length(yyn); }
  std::string text() const { return yyn ? std::string(yytree_text(yyt, yyn), length()) : std::string(); }
  bool is_token() const { return yynode_is_token(yyn) != 0; }
  bool is_missing() const { return yynode_is_missing(yyn) != 0; }
#if XY_SOURCES
  XY_LOCATION_CLASS location() const;
#endif
#if XY_DIAGNOSTICS
  void error(const std::string &yymessage) const { yytree_error(yyt, yyn, "%s", yymessage.c_str()); }
#endif

  node parent() const { return node(yyt, yynode_parent(yyn)); }
  node first() const { return node(yyt, yynode_first(yyn)); }
  node next() const { return node(yyt, yynode_next(yyn)); }
  node previous() const { return node(yyt, yynode_previous(yyn)); }
  node next_in_field() const { return node(yyt, yynode_next_in_field(yyn)); }
  node child(yyfield_t yyfield) const { return node(yyt, yynode_child(yyn, yyfield)); }
  XY_SYNTAX_NAMESPACE::children children() const;
  XY_SYNTAX_NAMESPACE::children children(yyfield_t yyfield) const;

  /* The same node as one of the classes below, or null if it is of another kind. */
  template <typename T>
  T as() const {
    T yytyped;
    if (kind() == T::own_kind()) static_cast<node &>(yytyped) = *this;
    return yytyped;
  }

  /* Calls yyenter and yyleave on each node, with no recursion. False from the first passes over the children. */
  template <typename Enter, typename Leave>
  void walk(Enter yyenter, Leave yyleave) const {
    for (yywalk yyw = yywalk_from(yyn); yywalk_next(&yyw);) {
      if (!yyw.leaving && !yyenter(node(yyt, yyw.node))) yyw.leaving = 1;
      if (yyw.leaving) yyleave(node(yyt, yyw.node));
    }
  }

  std::string expression() const;
  std::string json() const;

private:
  const yytree *yyt;
  const yynode *yyn;
};

inline std::ostream &operator<<(std::ostream &yyo, const node &yyn) { return yyo << yyn.expression(); }

/* A range for `for`, which is its own iterator. */
class children {
public:
  children(node yyfirst, bool yyin_one_field) : yyat(yyfirst), yyin_field(yyin_one_field) {}
  children begin() const { return *this; }
  children end() const { return children(node(), yyin_field); }
  node operator*() const { return yyat; }
  children &operator++() { return yyat = yyin_field ? yyat.next_in_field() : yyat.next(), *this; }
  bool operator==(const children &yyother) const { return yyat == yyother.yyat; }
  bool operator!=(const children &yyother) const { return yyat != yyother.yyat; }

private:
  node yyat;
  bool yyin_field;
};

inline children node::children() const { return XY_SYNTAX_NAMESPACE::children(first(), false); }
inline children node::children(yyfield_t yyfield) const { return XY_SYNTAX_NAMESPACE::children(child(yyfield), true); }

XY_NODE_CLASSES

/* Owns a tree, or else is null. */
class tree {
public:
  explicit tree(yytree *yyown = nullptr) : yyt(yyown) {}
  tree(tree &&yyother) noexcept : yyt(yyother.yyt) { yyother.yyt = nullptr; }
  tree &operator=(tree &&yyother) noexcept { return std::swap(yyt, yyother.yyt), *this; }
  ~tree() { yytree_free(yyt); }
  explicit operator bool() const { return yyt != nullptr; }

  node root() const { return node(yyt, yytree_root(yyt)); }
  bool has_errors() const { return yytree_has_errors(yyt) != 0; }
  node node_at(size_t yyoffset) const { return node(yyt, yyt ? yytree_node_at(yyt, yyoffset) : nullptr); }
#if XY_COMPLETION
  /* Throws std::bad_alloc if memory runs out. */
  std::vector<yykind_t> expected(size_t yyoffset) const;
#endif
  void position(size_t yyoffset, int *yyline, int *yycolumn) const { yytree_position(yyt, yyoffset, yyline, yycolumn); }

private:
  yytree *yyt;
};

}
