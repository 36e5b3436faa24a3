%option c++ noyywrap
%{
#include <sstream>
#include <string>
%}
%%
[a-z]+                 return 1;
[0-9]+("."[0-9]+)?     return 2;
"<="|"<"|\0            return 3;
"/*"[^*]*"*/"          return 4;
"@"                    return yyin.get();
"#"                    return yyinput();
"^"                    { unput('u'); }
[ \n]+                 ;
.                      return 5;
%%
/* Holds a few bytes at a time, or none, and counts those that it has given. */
class Pieces : public std::streambuf {
  std::string text;
  size_t given, piece;
  int underflow() {
    const size_t count = piece < text.size() - given ? piece : text.size() - given;
    if (given == text.size()) return EOF;
    if (piece) setg(&text[given], &text[given], &text[given] + count);
    given += count;
    return static_cast<unsigned char>(text[given - count]);
  }
  int uflow() {
    const int byte = underflow();
    if (byte != EOF && piece) gbump(1);
    else if (byte != EOF) given++;
    return byte;
  }

 public:
  Pieces(const std::string &all, size_t size) : text(all), given(0), piece(size) {}
  size_t taken() const { return given - static_cast<size_t>(egptr() - gptr()); }
};

/* Sees each byte that the plain class reads, and changes some. */
class Watcher : public yyFlexLexer {
  int LexerInput(char *to, int most) {
    const int count = yyFlexLexer::LexerInput(to, most);
    if (count == 1 && *to == 'e') *to = '<';
    calls++;
    return count;
  }

 public:
  int calls;
  explicit Watcher(std::istream *from) : yyFlexLexer(from), calls(0) {}
};

static void show(yyFlexLexer &lexer, const Pieces &pieces, int shown) {
  unsigned long sum = 0;
  while (const int token = lexer.yylex()) {
    if (shown-- > 0) std::cout << token << ':' << lexer.YYLeng() << '@' << pieces.taken() << ' ';
    sum = (sum * 31 + token * 7 + lexer.YYLeng() * 3 + pieces.taken()) % 1000003;
  }
  std::cout << "sum " << sum << '\n';
}

int main() {
  const std::string line = std::string("one 12.5 3.x <= < /* c */ @qr #st ^v; /* d *") + '\0' + "w \n";
  std::string text;
  for (int copy = 0; copy < 900; copy++) text += copy == 500 ? std::string(20000, 'z') : line;
  const size_t sizes[] = {0, 1, 5, 4096, 1000000};
  for (size_t turn = 0; turn < sizeof sizes / sizeof *sizes; turn++) {
    Pieces first(text, sizes[turn]), second(text, sizes[turn]);
    std::istream plain_stream(&first), watched_stream(&second);
    yyFlexLexer plain(&plain_stream);
    Watcher watcher(&watched_stream);
    show(plain, first, 24);
    show(watcher, second, 0);
    std::cout << watcher.calls << " calls\n";
  }
}
