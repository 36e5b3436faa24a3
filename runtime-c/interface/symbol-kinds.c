/* C++ would take the kinds of two parsers in one program to be one type. */
#ifdef __cplusplus
namespace {
#endif
enum yysymbol_kind_t {
  XY_SYMBOL_KINDS
};
typedef enum yysymbol_kind_t yysymbol_kind_t;
#ifdef __cplusplus
}
#endif
