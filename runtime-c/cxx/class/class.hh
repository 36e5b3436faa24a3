class XY_CLASS {
public:
#if XY_VARIANTS
#include "cxx/class/variant.hh"
#else
#ifdef XY_VALUE_MACRO
  typedef XY_VALUE_MACRO value_type;
#else
  XY_VALUE_DECLARATION
#endif
#endif
  typedef value_type semantic_type;
#if XY_LOCATIONS
  XY_LOCATION_DECLARATION
#endif

  /* The scanner or an action may throw this. The parser reports it, and recovers. */
  struct syntax_error : std::runtime_error {
#if XY_LOCATIONS
    syntax_error(const location_type &yyat, const std::string &yymessage)
        : std::runtime_error(yymessage), location(yyat) {}
    syntax_error(const syntax_error &yyother) : std::runtime_error(yyother), location(yyother.location) {}
    location_type location;
#else
    syntax_error(const std::string &yymessage) : std::runtime_error(yymessage) {}
    syntax_error(const syntax_error &yyother) : std::runtime_error(yyother) {}
#endif
    ~syntax_error() YY_NOEXCEPT YY_NOTHROW YYLR_OVERRIDE;
  };

  /* Token kinds.  */
  struct token {
    enum token_kind_type {
      XY_TOKEN_KINDS
    };
    typedef token_kind_type yytokentype;
  };
  typedef token::token_kind_type token_kind_type;
  typedef token_kind_type token_type;

  /* Symbol kinds.  */
  struct symbol_kind {
    enum symbol_kind_type {
      YYNTOKENS = XY_TOKEN_COUNT,
      XY_SYMBOL_KINDS
    };
  };
  typedef symbol_kind::symbol_kind_type symbol_kind_type;
  static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

  static XY_NAME_TYPE symbol_name(symbol_kind_type yykind);

#include "cxx/class/symbol.hh"
#if XY_CONTEXT

#include "cxx/class/context.hh"
#endif

  XY_CLASS(XY_CONSTRUCTOR_FORMALS);
  virtual ~XY_CLASS();

  /* Both return 0 if the input is accepted. */
  virtual int parse();
  int operator()() { return parse(); }

#if !XY_DIAGNOSTICS
  /* The program defines the first of these. */
#endif
#if XY_LOCATIONS
  virtual void error(const location_type &yyat, const std::string &yymessage);
  void error(const syntax_error &yyfault) { error(yyfault.location, yyfault.what()); }
#else
  virtual void error(const std::string &yymessage);
  void error(const syntax_error &yyfault) { error(std::string(yyfault.what())); }
#endif

#if YYDEBUG
  typedef int debug_level_type;
#if XY_LIKE_GLR
  /* All objects have one level, in the global yydebug. */
  debug_level_type debug_level() const;
  void set_debug_level(debug_level_type yylevel);
#else
  debug_level_type debug_level() const { return yydebug_; }
  void set_debug_level(debug_level_type yylevel) { yydebug_ = yylevel; }
#endif
  std::ostream &debug_stream() const { return *yycdebug_; }
  void set_debug_stream(std::ostream &yystream) { yycdebug_ = &yystream; }
#endif
#if XY_OFFERS_FITS

  /* Whether the parser can take a token next. Outside its call of yylex, every token fits. */
  bool fits(int yycode) const;
#endif
#if XY_SCANNER

  /* The scanner reads standard input until it is given a stream, or a text in memory that it does not copy.
     The span and the text are the last token's. The failure is null unless reading or allocating failed. */
  void yyscan_file(std::FILE *yystream);
  void yyscan_buffer(const char *yybytes, std::size_t yylength);
  void yyscan_span(std::size_t *yystart, std::size_t *yyend) const;
  char *yyscan_text();
  const char *yyscan_failure() const;
  /* Takes the next token, outside a parse. */
  symbol_type yyscan_symbol();
#endif
#if XY_SOURCES
  /* To open or include a file gives null, or else why it cannot be read. */
  const char *yyscan_open(const char *yypath);
#if !XY_TREE
  const char *yyscan_include(const char *yypath);
#endif
  void yyscan_name(const char *yyname);
#endif
#if XY_DIAGNOSTICS
  int yyscan_error_count() const;
#ifdef __GNUC__
  __attribute((__format__(__printf__, 3, 4)))
#endif
  void
  yyscan_error(const location_type *yyplace, const char *yyformat, ...);
#endif
#if XY_TREE

  typedef XY_SYNTAX_NAMESPACE::tree tree;
  typedef XY_SYNTAX_NAMESPACE::node node;
  /* The tree of the last parse. Null if that parse gave 2. */
  tree take_tree();
#endif

  /* For the generated code alone: these run the grammar's code where it sees the members. */
#if XY_LOCATIONS
  void yylr_print(std::ostream &, symbol_kind_type, const value_type *, const location_type *) const;
  XY_DESTRUCTOR_STORAGE void yylr_destruct(int, value_type *, location_type *);
  void yylr_make_token(int, value_type *, location_type *, const location_type *);
#else
  void yylr_print(std::ostream &, symbol_kind_type, const value_type *) const;
  XY_DESTRUCTOR_STORAGE void yylr_destruct(int, value_type *);
  void yylr_make_token(int, value_type *);
#endif

private:
  XY_CLASS(const XY_CLASS &) YYLR_DELETED;
  XY_CLASS &operator=(const XY_CLASS &) YYLR_DELETED;

#if XY_CUSTOM_ERRORS
  /* The program defines it. */
  void report_syntax_error(const context &yycontext) const;

#endif
  static symbol_kind_type yytranslate_(int yycode) YY_NOEXCEPT {
#if XY_UNTRANSLATED
    return YY_CAST(symbol_kind_type, yycode < 0 ? 0 : yycode < YYNTOKENS ? yycode : 2);
#else
    XY_TRANSLATION_TABLE
    return YY_CAST(symbol_kind_type, yycode < 0 ? 0 : yycode <= XY_HIGHEST_CODE ? yylr_kind_of[yycode] : 2);
#endif
  }
#if XY_QUOTED_NAMES
  static const char *const *const yytname_;
#endif
#if !XY_PLAIN_NAMES
  static std::string yytnamerr_(const char *yyspelling);
#endif

  int yylr_run();
  int yylr_read(symbol_type &yyla);
#if XY_SCANNER
  int yyscan_token(symbol_type &yyla);

  void *yylr_scanner;
#endif

  /* The state of the parse that is under way, if one is. */
  void *yylr_running;
  int yydebug_;
  std::ostream *yycdebug_;
#if XY_PARSE_PARAMS

protected:
  XY_MEMBERS
#endif
};
