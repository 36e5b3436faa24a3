/* What a program calls. Each parser owns a scanner. */

#define YYSCAN_OWN YY_CAST(yyscanner *, yylr_scanner)
#define YYSCAN_FAILURE yyscan_failure()
#define YYSCAN_CALL(yyname) yylr_class::yyname

XY_OPEN_NAMESPACE

void XY_CLASS::yyscan_file(std::FILE *yystream) {
  yyscan_clear(YYSCAN_OWN);
  YYSCAN_OWN->yystream = yystream;
}

void XY_CLASS::yyscan_buffer(const char *yybytes, size_t yylength) { yyscan_start_text(YYSCAN_OWN, yybytes, yylength); }

void XY_CLASS::yyscan_span(size_t *yystart, size_t *yyend) const {
  *yystart = yyscan_offset(YYSCAN_OWN, YYSCAN_OWN->yytoken_);
  *yyend = yyscan_offset(YYSCAN_OWN, YYSCAN_OWN->yycursor);
}

char *XY_CLASS::yyscan_text() { return yyscan_copy(YYSCAN_OWN); }

const char *XY_CLASS::yyscan_failure() const { return YYSCAN_OWN->yyfailure; }

XY_CLASS::symbol_type XY_CLASS::yyscan_symbol() {
  symbol_type yyla;
  YYSCAN_CONTEXT_ON_PARSER(YY_NULLPTR);
  if (yylr_read(yyla) < 0) yyla.kind_ = symbol_kind::XY_ERROR_KIND;
  YYSCAN_LINES_ON_DEMAND(yyla.location);
  return yyla;
}

XY_CLOSE_NAMESPACE
