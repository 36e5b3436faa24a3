static std::string yytree_to_string(const yytree *yyt, const yynode *yyn, int yyis_json) {
  std::string yyall;
  const auto yyappend = [](void *yyto, const char *yybytes, size_t yylength) {
    static_cast<std::string *>(yyto)->append(yybytes, yylength);
  };
  yytree_write(yyt, yyn, yyis_json, yyappend, &yyall);
  return yyall;
}

std::string node::expression() const { return yytree_to_string(yyt, yyn, 0); }

std::string node::json() const { return yytree_to_string(yyt, yyn, 1); }
#if XY_SOURCES

YYLTYPE node::location() const { return yytree_location(yyt, yyn); }
#endif
#if XY_COMPLETION

std::vector<yykind_t> tree::expected(size_t yyoffset) const {
  yykind_t yykinds[YYTREE_TOKENS];
  const int yycount = yyt ? yytree_expected(yyt, yyoffset, yykinds, YYTREE_TOKENS) : 0;
#if YY_EXCEPTIONS
  if (yycount < 0) throw std::bad_alloc();
#endif
  return std::vector<yykind_t>(yykinds, yykinds + (yycount < 0 ? 0 : yycount));
}
#endif
