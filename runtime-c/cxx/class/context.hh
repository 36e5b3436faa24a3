  /* What is known where a syntax error is found. */
  class context {
  public:
    context(const XY_CLASS &yyparser, const symbol_type &yyla, const void *yyinner = YY_NULLPTR)
        : yyowner(yyparser), yylookahead(yyla), yyreport(yyinner) {}

    const symbol_type &lookahead() const YY_NOEXCEPT { return yylookahead; }
    symbol_kind_type token() const YY_NOEXCEPT { return yylookahead.kind(); }
#if XY_LOCATIONS
    const location_type &location() const YY_NOEXCEPT { return yylookahead.location; }
#endif

    /* Stores the tokens that were expected and returns their number, or 0 if there are more than
       yyroom. With a null yykinds it only counts. */
    int expected_tokens(symbol_kind_type yykinds[], int yyroom) const;
#if XY_REPAIR && XY_CUSTOM_ERRORS

    struct edit {
      enum kind_type { kept, deleted, inserted };
      kind_type kind;
      symbol_kind_type token;
    };

    /* The steps of the repair, from its first edit on, if one was found. */
    std::vector<edit> repair() const;
    /* What the message would be, or null if there is no repair. */
    const char *advice() const;
#if XY_LOCATIONS
    /* Where that advice applies. */
    const location_type &edit_location() const;
    /* Gives the location of the token that a missing one would close and sets yykind, or else gives null. */
    const location_type *opener(symbol_kind_type &yykind) const;
#endif
#endif

  private:
    const XY_CLASS &yyowner;
    const symbol_type &yylookahead;
    const void *yyreport;
  };
