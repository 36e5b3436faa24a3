  struct yylr_types {
    XY_VARIANT_TYPES
  };

  /* Holds nothing, or a value of one of the grammar's types. */
  class value_type {
  public:
    typedef value_type self_type;

    value_type() YY_NOEXCEPT { yylr_open(); }
    template <typename T>
    explicit value_type(T yyvalue) {
      yylr_open();
      emplace<T>(YY_MOVE(yyvalue));
    }
    ~value_type() { yylr_clear(); }

    /* These construct a value where there is none. */
#if YY_CPLUSPLUS >= 201103L
    template <typename T, typename... U>
    T &emplace(U &&...yyarguments) {
      return yylr_note(::new (yylr_room<T>()) T(std::forward<U>(yyarguments)...));
    }
#else
    template <typename T>
    T &emplace() {
      return yylr_note(::new (yylr_room<T>()) T());
    }
    template <typename T>
    T &emplace(const T &yyvalue) {
      return yylr_note(::new (yylr_room<T>()) T(yyvalue));
    }
#endif
    template <typename T>
    T &build() {
      return emplace<T>();
    }
    template <typename T>
    T &build(const T &yyvalue) {
      return emplace<T>(yyvalue);
    }
    template <typename T>
    void copy(const self_type &yyother) {
      emplace<T>(yyother.as<T>());
    }

    /* Leaves the other with nothing. */
    template <typename T>
    void move(self_type &yyother) {
#if YY_CPLUSPLUS >= 201103L
      emplace<T>(std::move(yyother.as<T>()));
#else
      emplace<T>();
      swap<T>(yyother);
#endif
      yyother.destroy<T>();
    }
#if YY_CPLUSPLUS >= 201103L
    template <typename T>
    void move(self_type &&yyother) {
      move<T>(yyother);
    }
#endif

    template <typename T>
    T &as() YY_NOEXCEPT {
#if XY_ASSERTS
      YY_ASSERT(yymanager && *yyheld == typeid(T));
#endif
      return *YY_CAST(T *, yylr_bytes());
    }
    template <typename T>
    const T &as() const YY_NOEXCEPT {
      return const_cast<self_type *>(this)->as<T>();
    }

    template <typename T>
    void swap(self_type &yyother) {
      std::swap(as<T>(), yyother.as<T>());
    }

    template <typename T>
    void destroy() {
      as<T>().~T();
      yymanager = YY_NULLPTR;
    }

    /* The rest is for the generated code. A manager moves a value of its type, or destroys it if yyto is null. */
    typedef void (*yylr_manager)(self_type *yyto, self_type *yyfrom);
    template <typename T>
    static void yylr_manage(self_type *yyto, self_type *yyfrom) {
      if (yyto) yyto->move<T>(*yyfrom);
      else yyfrom->destroy<T>();
    }
    void yylr_take(self_type &yyother) {
      if (yyother.yymanager) yyother.yymanager(this, &yyother);
    }
    void yylr_clear() {
      if (yymanager) yymanager(YY_NULLPTR, this);
    }

    /* Null while nothing is held. */
    yylr_manager yymanager;

  private:
    value_type(const self_type &) YYLR_DELETED;
    self_type &operator=(const self_type &) YYLR_DELETED;

    /* Some scanners assign to `as` with no `emplace`, and count on zeros. */
    void yylr_open() YY_NOEXCEPT {
      yymanager = YY_NULLPTR;
      std::char_traits<char>::assign(YY_CAST(char *, yylr_bytes()), sizeof yystorage, '\0');
#if XY_ASSERTS
      yyheld = &typeid(void);
#endif
    }

    void *yylr_bytes() YY_NOEXCEPT { return &yystorage; }

    template <typename T>
    void *yylr_room() YY_NOEXCEPT {
#if XY_ASSERTS
      YY_ASSERT(!yymanager && sizeof(T) <= sizeof yystorage);
#endif
      return yylr_bytes();
    }

    template <typename T>
    T &yylr_note(T *yyvalue) YY_NOEXCEPT {
      yymanager = &yylr_manage<T>;
#if XY_ASSERTS
      yyheld = &typeid(T);
#endif
      return *yyvalue;
    }

#if XY_ASSERTS
    const std::type_info *yyheld;
#endif
    union {
      long double yyalignment;
      XY_VARIANT_STORAGE
    } yystorage;
  };
