/* A scanner of the user's own asks whether `>>` fits. LALR(1) reduces on it where it does not. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%lex-param { yy::parser *this }
%code {
static yy::parser::symbol_type yylex(yy::parser *parser);
}
%contextual SHIFT
%token NAME
%%
line: 't' type { std::cout << "type\n"; } | 'v' value { std::cout << "value\n"; };
type: name | name '<' type '>';
value: name | value SHIFT name;
name: NAME;
%%
static const char *at;

void yy::parser::error(const std::string &message) { std::cout << message << '\n'; }

static yy::parser::symbol_type yylex(yy::parser *parser) {
    if (at[0] == '>' && at[1] == '>' && parser->fits(yy::parser::token::SHIFT)) return at += 2, yy::parser::make_SHIFT();
    if (*at == 'a') return at++, yy::parser::make_NAME();
    return yy::parser::symbol_type(*at ? *at++ : 0);
}

int main() {
    yy::parser parser;
    at = "ta<a<a>>";
    parser.parse();
    at = "va>>a";
    parser.parse();
    return !parser.fits(yy::parser::token::SHIFT);
}
