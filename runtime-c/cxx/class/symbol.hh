  struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() YY_NOEXCEPT : kind_(symbol_kind::XY_EMPTY_KIND) {}
    by_kind(kind_type yycode) YY_NOEXCEPT : kind_(yytranslate_(yycode)) {}

    symbol_kind_type kind() const YY_NOEXCEPT { return kind_; }
    symbol_kind_type type_get() const YY_NOEXCEPT { return kind_; }
    bool empty() const YY_NOEXCEPT { return kind_ == symbol_kind::XY_EMPTY_KIND; }
    void clear() YY_NOEXCEPT { kind_ = symbol_kind::XY_EMPTY_KIND; }

    symbol_kind_type kind_;
  };
  typedef by_kind by_type;

  /* A template, so that values need to be copyable only if a symbol is copied. */
  template <typename Base>
  struct basic_symbol : Base {
    typedef Base super_type;

#if XY_LOCATIONS
    basic_symbol() : Base(), value(), location() {}
    basic_symbol(const basic_symbol &yyother) : Base(yyother), value(), location(yyother.location) {
      yylr_copy(yyother);
    }
#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yyother) : Base(), value(), location() { move(yyother); }
#endif
#else
    basic_symbol() : Base(), value() {}
    basic_symbol(const basic_symbol &yyother) : Base(yyother), value() { yylr_copy(yyother); }
#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yyother) : Base(), value() { move(yyother); }
#endif
#endif
    ~basic_symbol() { clear(); }

    basic_symbol &operator=(basic_symbol yyother) {
      clear();
      move(yyother);
      return *this;
    }

    XY_NAME_TYPE name() const { return symbol_name(this->kind_); }

    void clear() YY_NOEXCEPT {
#if XY_VARIANTS && XY_HAS_DESTRUCTORS && XY_LOCATIONS
      yylr_destruct(this->kind_, &value, &location);
#elif XY_VARIANTS && XY_HAS_DESTRUCTORS
      yylr_destruct(this->kind_, &value);
#endif
#if XY_VARIANTS
      value.yylr_clear();
#endif
      Base::clear();
    }

    /* Fills an empty symbol, and leaves the other empty. */
    void move(basic_symbol &yyother) {
#if XY_LOCATIONS
      location = YY_MOVE(yyother.location);
#endif
#if XY_VARIANTS
      value.yylr_take(yyother.value);
#else
      value = YY_MOVE(yyother.value);
#endif
      this->kind_ = yyother.kind_;
      yyother.Base::clear();
    }

    value_type value;
#if XY_LOCATIONS
    location_type location;
#endif

  private:
    void yylr_copy(const basic_symbol &yyother) {
#if XY_VARIANTS
      switch (+yyother.kind_) {
        XY_COPY_CASES
        default: break;
      }
#else
      value = yyother.value;
#endif
    }
  };

  /* A token: its kind, its value and any location. */
  struct symbol_type : basic_symbol<by_kind> {
    typedef basic_symbol<by_kind> super_type;

    symbol_type() : super_type() {}
#if XY_VARIANTS
    XY_SYMBOL_CONSTRUCTORS
#endif
  };
#if XY_VARIANTS

  XY_TOKEN_MAKERS
#endif
