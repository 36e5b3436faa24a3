/* The class around the driver. */

namespace {
/* The state of one call of `parse`. An action may call it again. */
class yylr_scope {
public:
  yylr_scope(yylr_class *yyowner, void *&yyrunning) : yyouter(yyrunning), yyslot(yyrunning) {
    yylr_open(&yyown);
    yyown.yyowner = yyowner;
    yyown.yyvsp = yyown.yyvalues;
    yyown.yyaction_length = -1;
#if XY_VARIANTS && XY_HAS_DESTRUCTORS
    yyown.yyresult_kind = YYLR_NO_TOKEN;
#endif
    yyown.yynerrs = 0;
    YYLR_WITH_LOCATIONS(yyown.yyerror_span[1] = YYLTYPE());
    yyslot = &yyown;
  }

  ~yylr_scope() {
#if XY_VARIANTS
    /* An action may have said `return`. */
    yylr_unwind(&yyown);
#elif XY_PHRASES
    /* An action that says `return` owns its rule's values. */
    const int yylength = yyown.yyaction_length;
    if (yylength >= 0) {
      yylr_abandon_action(&yyown);
      yyown.yyvsp -= yylength;
      yylr_unwind(&yyown);
    }
#endif
    yylr_close(&yyown);
    yyslot = yyouter;
  }

  yylr_parser yyown;

private:
  yylr_scope(const yylr_scope &) YYLR_DELETED;
  yylr_scope &operator=(const yylr_scope &) YYLR_DELETED;

  void *const yyouter;
  void *&yyslot;
};
}

XY_OPEN_NAMESPACE

const XY_CLASS::symbol_kind_type XY_CLASS::YYNTOKENS;

XY_CLASS::syntax_error::~syntax_error() YY_NOEXCEPT YY_NOTHROW {}

#if XY_SCANNER
XY_CLASS::XY_CLASS(XY_CONSTRUCTOR_FORMALS)
    : yylr_scanner(YY_NULLPTR), yylr_running(YY_NULLPTR), yydebug_(0), yycdebug_(&std::cerr) XY_MORE_INITIALIZERS {
  yylr_scanner = new yyscanner();
}

XY_CLASS::~XY_CLASS() {
  yyscan_clear(YYSCAN_OWN);
  delete YYSCAN_OWN;
}
#else
XY_CLASS::XY_CLASS(XY_CONSTRUCTOR_FORMALS)
    : yylr_running(YY_NULLPTR), yydebug_(0), yycdebug_(&std::cerr) XY_MORE_INITIALIZERS {}

XY_CLASS::~XY_CLASS() {}
#endif

#if XY_OFFERS_FITS
bool XY_CLASS::fits(int yycode) const {
  return yylr_fits_now(YY_CAST(yylr_parser *, yylr_running), yytranslate_(yycode)) != 0;
}

#endif
/* The driver has no handler, so that compilers need not keep its variables across every call for one.
   After an action's syntax_error it is run again, and takes up the parse as if by YYERROR. */
int XY_CLASS::parse() {
  yylr_scope yyscope(this, yylr_running);
#if YY_EXCEPTIONS
  yylr_parser *const yyps = &yyscope.yyown;
  try {
    for (;;) {
      try {
        return yylr_run();
      } catch (const syntax_error &yyfault) {
        if (yyps->yyaction_length < 0) throw;
        YYCDEBUG << "Caught exception: " << yyfault.what() << '\n';
        error(yyfault);
      }
    }
  } catch (...) {
#if XY_CLEANS_UP
    /* Steps have taken some of the rule's values, so only the lists tell which are left. */
    if (yyps->yyheld) {
      YYLR_DESTROY_HELD(1);
      yyps->yyvsp -= yyps->yyaction_length;
    }
#endif
    yylr_abandon_action(yyps);
    YYCDEBUG << "Exception caught: cleaning lookahead and stack\n";
    yylr_unwind(yyps);
    throw;
  }
#else
  return yylr_run();
#endif
}

/* Fills yyla, which is empty, and returns its kind. */
YYLR_NOINLINE int XY_CLASS::yylr_read(symbol_type &yyla) {
#if YY_EXCEPTIONS
  try
#endif
  {
#if XY_SCANNER
    const int yycode = yyscan_token(yyla);
    const symbol_kind_type yykind = yytranslate_(yycode);
    if (yycode < 0 && yyscan_failure()) return YYLR_NOTHING_READ;
#if XY_CHECKS_ENCODING && XY_LOCATIONS
    if (yycode == YYSCAN_NOT_UTF8) error(yyla.location, YYSCAN_BAD_BYTE);
#elif XY_CHECKS_ENCODING
    if (yycode == YYSCAN_NOT_UTF8) error(YYSCAN_BAD_BYTE);
#endif
#if XY_TREE
    YYSCAN_NOTE_SPAN();
    YYSCAN_LINES_ON_RETURN(YYSCAN_OWN, yyla.location);
#endif
    YYSCAN_CONTEXT_ON_TOKEN(yykind, yyla.value);
#if XY_VARIANTS
    /* The pattern has no action, or that gave a token of another type. */
    if (yyla.value.yymanager != yylr_manager_of[yykind]) yylr_make_blank(yykind, yyla.value);
#endif
    yyla.kind_ = yykind;
#elif XY_TOKEN_CONSTRUCTOR
    symbol_type yyread(yylex(XY_LEX_ARGUMENTS));
    yyla.move(yyread);
#else
    yyla.kind_ = yytranslate_(yylex(XY_LEX_ARGUMENTS));
#if XY_VARIANTS
    /* A scanner may fill a value in with no `emplace`. */
    if (!yyla.value.yymanager) yyla.value.yymanager = yylr_manager_of[yyla.kind_];
#endif
#endif
    return yyla.kind_;
  }
#if YY_EXCEPTIONS
  catch (const syntax_error &yyfault) {
    yyla.clear();
    YYCDEBUG << "Caught exception: " << yyfault.what() << '\n';
    error(yyfault);
    return YYLR_NOTHING_READ;
  }
#endif
}
#if XY_CONTEXT

int XY_CLASS::context::expected_tokens(symbol_kind_type yykinds[], int yyroom) const {
  yylr_parser *const yyps = YY_CAST(yylr_parser *, yyowner.yylr_running);
  if (!yyps) return 0;
  const yypcontext_t yyinner =
      yyreport ? *YY_CAST(const yypcontext_t *, yyreport)
               : yylr_context(yyps, yyps->yystates + (yyps->yyvsp - yyps->yyvalues), token() YYLR_AT(YY_NULLPTR));
  const int yycount = yypcontext_expected_tokens(&yyinner, yykinds, yyroom);
  return yycount < 0 ? 0 : yycount;
}
#if XY_REPAIR && XY_CUSTOM_ERRORS

std::vector<XY_CLASS::context::edit> XY_CLASS::context::repair() const {
  const yyedit_t *yyedits = YY_NULLPTR;
  std::vector<edit> yysteps(
      YY_CAST(size_t, yyreport ? yypcontext_repair(YY_CAST(const yypcontext_t *, yyreport), &yyedits) : 0));
  for (size_t yyindex = 0; yyindex < yysteps.size(); yyindex++) {
    yysteps[yyindex].kind = YY_CAST(edit::kind_type, yyedits[yyindex].yykind);
    yysteps[yyindex].token = yyedits[yyindex].yytoken;
  }
  return yysteps;
}

const char *XY_CLASS::context::advice() const {
  return yyreport ? yypcontext_advice(YY_CAST(const yypcontext_t *, yyreport)) : YY_NULLPTR;
}
#if XY_LOCATIONS

const XY_CLASS::location_type &XY_CLASS::context::edit_location() const {
  return advice() ? *yypcontext_edit_location(YY_CAST(const yypcontext_t *, yyreport)) : location();
}

const XY_CLASS::location_type *XY_CLASS::context::opener(symbol_kind_type &yykind) const {
  return yyreport ? yypcontext_opener(YY_CAST(const yypcontext_t *, yyreport), &yykind) : YY_NULLPTR;
}
#endif
#endif
#endif

XY_CLOSE_NAMESPACE
