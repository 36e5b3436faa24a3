/* What operations.c does in C. Every place for a value holds a live object that its owner destroys, so
   no exception can lose a value. A variant that was moved or dropped holds nothing. */

#if XY_VARIANTS
#define YYLR_MOVE(yyto, yyfrom) (yyto).yylr_take(yyfrom)
#define YYLR_PEEK_VALUE(yyto, yyfrom) (void)0
#define YYLR_DROP(yyvalue) (yyvalue).yylr_clear()
#define YYLR_MAKE_BLANK yylr_make_blank
#define YYLR_START_RESULT() (void)0
#define YYLR_PUT_BOTTOM() (void)0

/* Null for a symbol with no type. */
YYLR_MAYBE_UNUSED static const YYSTYPE::yylr_manager yylr_manager_of[] = {
    XY_MANAGERS
};

static void yylr_make_blank(int yykind, YYSTYPE &yyvalue) {
  yyvalue.yylr_clear();
  switch (yykind) {
    XY_BLANK_CASES
    default: break;
  }
}
#else
#define YYLR_MOVE(yyto, yyfrom) ((yyto) = YY_MOVE(yyfrom))
#define YYLR_PEEK_VALUE(yyto, yyfrom) ((yyto) = (yyfrom))
#define YYLR_MAKE_BLANK(yykind, yyvalue) ((yyvalue) = YYSTYPE())
#if XY_LIKE_GLR && !XY_TREE
#define YYLR_START_RESULT() (yyval = yylen ? yyvsp[1 - yylen] : YYSTYPE())
#elif !XY_TREE
#define YYLR_START_RESULT() (yyval = yyvsp[yylen ? 1 - yylen : 0])
#endif
#define YYLR_PUT_BOTTOM() (*yyvsp = yylval)
#if YY_CPLUSPLUS >= 201103L
#include <type_traits>
#define YYLR_DROP(yyvalue) \
  do { \
    if (!std::is_trivially_destructible<YYSTYPE>::value) (yyvalue) = YYSTYPE(); \
  } while (0)
#else
#define YYLR_DROP(yyvalue) ((yyvalue) = YYSTYPE())
#endif
#endif

#if !XY_TREE
/* yyvsp rises last, so that it never passes a symbol whose state is yet to be pushed while something can throw. */
#define YYLR_PUSH(yyvalue, yylocation) \
  do { \
    YYLR_PUSH_LOCATION(yylocation); \
    YYLR_MOVE(yyvsp[1], yyvalue); \
    ++yyvsp; \
  } while (0)
#endif
#if XY_C_NAMES
#define YYLR_PUSH_ERROR() (yyvsp[1] = yylval, ++yyvsp)
#else
#define YYLR_PUSH_ERROR() (YYLR_MAKE_BLANK(YYLR_ERROR_TOKEN, yyvsp[1]), ++yyvsp)
#endif
#define YYLR_SET_CHAR(yycode) (yychar = YY_CAST(yysymbol_kind_t, +(yycode)))
#define YYLR_SPENT YY_MOVE
#define YYLR_IN_OUT &

namespace {
template <typename T>
class yylr_array {
public:
  explicit yylr_array(size_t yycount = 0) : yyitems(yycount ? new T[yycount] : YY_NULLPTR) {}
  ~yylr_array() { delete[] yyitems; }
  void swap(yylr_array &yyother) { std::swap(yyitems, yyother.yyitems); }

  T *yyitems;

private:
  yylr_array(const yylr_array &) YYLR_DELETED;
  yylr_array &operator=(const yylr_array &) YYLR_DELETED;
};
#if XY_LOCATIONS

/* Shows YYLLOC_DEFAULT the locations as members of symbols. */
struct yylr_rhs {
  struct symbol {
    const YYLTYPE &location;
  };
  symbol operator[](ptrdiff_t yyk) const {
    symbol yysymbol = {yybefore[yyk]};
    return yysymbol;
  }

  const YYLTYPE *yybefore;
};
#endif
}
#if XY_LOCATIONS

#define YYLR_SPAN(yyspan, yyfirst, yycount) \
  do { \
    const yylr_rhs yyrhs = {yyfirst}; \
    YY_USE(yyrhs); \
    (yyspan) = YYLTYPE(); \
    YYLLOC_DEFAULT((yyspan), yyrhs, yycount); \
  } while (0)
#endif
