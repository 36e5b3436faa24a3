/* Each parser owns a scanner. */
%language "c++"
%locations
%code { void yy::parser::error(const location_type &at, const std::string &message) { std::cout << at << ": " << message << '\n'; } }
%skip r"\s+"
%regex WORD "[a-z]+"
%%
words: %empty | words WORD;
%%
int main() {
    yy::parser one, other;
    one.yyscan_buffer("a b", 3);
    other.yyscan_buffer("a\n  ?", 5);
    return one.parse() || !other.parse();
}
