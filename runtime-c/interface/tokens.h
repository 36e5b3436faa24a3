/* Token kinds.  */
#ifndef YYTOKENTYPE
# define YYTOKENTYPE
  enum yytokentype
  {
    XY_TOKEN_KINDS
  };
  typedef enum yytokentype yytoken_kind_t;
#endif
XY_TOKEN_MACROS
