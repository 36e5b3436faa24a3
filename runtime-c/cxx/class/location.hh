#ifndef XY_LOCATION_GUARD
#define XY_LOCATION_GUARD

XY_OPEN_NAMESPACE

/* A point in a file. Lines and columns count from 1, and no move takes them lower. */
class position {
public:
  XY_FILENAME_DECLARATION
  typedef int counter_type;

  explicit position(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1, counter_type yycolumn = 1)
#if XY_SOURCES
      : filename(yyfile),
        line(yyline),
        column(yycolumn),
        offset(0){}
#else
      : filename(yyfile), line(yyline), column(yycolumn) {
  }
#endif

        void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1, counter_type yycolumn = 1) {
    *this = position(yyfile, yyline, yycolumn);
  }

  /* Moves to the start of another line. */
  void lines(counter_type yycount = 1) {
    if (yycount) initialize(filename, line + yycount < 1 ? 1 : line + yycount);
  }

  void columns(counter_type yycount = 1) { column = column + yycount < 1 ? 1 : column + yycount; }

  filename_type *filename;
  counter_type line;
  counter_type column;
#if XY_SOURCES
  /* In bytes, from the start of the file. */
  std::size_t offset;
#endif
};

/* A stretch of text. Its end lies just past it. */
class location {
public:
  typedef position::filename_type filename_type;
  typedef position::counter_type counter_type;

  location(const position &yybegin, const position &yyend) : begin(yybegin), end(yyend) {}
  explicit location(const position &yypoint = position()) : begin(yypoint), end(yypoint) {}
  explicit location(filename_type *yyfile, counter_type yyline = 1, counter_type yycolumn = 1)
      : begin(yyfile, yyline, yycolumn), end(yyfile, yyline, yycolumn) {}

  void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1, counter_type yycolumn = 1) {
    begin = end = position(yyfile, yyline, yycolumn);
  }

  /* Starts anew, at the end. */
  void step() { begin = end; }

  /* These move the end. */
  void columns(counter_type yycount = 1) { end.columns(yycount); }
  void lines(counter_type yycount = 1) { end.lines(yycount); }

  position begin;
  position end;
};

inline position &operator+=(position &yyat, position::counter_type yywidth) {
  yyat.columns(yywidth);
  return yyat;
}
inline position &operator-=(position &yyat, position::counter_type yywidth) { return yyat += -yywidth; }
inline position operator+(position yyat, position::counter_type yywidth) { return yyat += yywidth; }
inline position operator-(position yyat, position::counter_type yywidth) { return yyat -= yywidth; }

inline location &operator+=(location &yyat, location::counter_type yywidth) {
  yyat.columns(yywidth);
  return yyat;
}
inline location &operator-=(location &yyat, location::counter_type yywidth) { return yyat += -yywidth; }
inline location operator+(location yyat, location::counter_type yywidth) { return yyat += yywidth; }
inline location operator-(location yyat, location::counter_type yywidth) { return yyat -= yywidth; }

inline location &operator+=(location &yyat, const location &yylast) {
  yyat.end = yylast.end;
  return yyat;
}
inline location operator+(location yyat, const location &yylast) { return yyat += yylast; }

/* The rest are templates, so that an operator of the program's own comes first. */

template <typename T>
bool yylr_same_file(const T *yyone, const T *yyother) {
#if XY_SOURCES
  return yyone == yyother;
#else
  return yyone == yyother || (yyone && yyother && !(*yyone != *yyother));
#endif
}

template <typename T>
struct yylr_equality {};
template <>
struct yylr_equality<position> {
  typedef bool result;
  template <typename T>
  static bool holds(const T &yyone, const T &yyother) {
    return yyone.line == yyother.line && yyone.column == yyother.column &&
           yylr_same_file(yyone.filename, yyother.filename);
  }
};
template <>
struct yylr_equality<location> {
  typedef bool result;
  template <typename T>
  static bool holds(const T &yyone, const T &yyother) {
    return yyone.begin == yyother.begin && yyone.end == yyother.end;
  }
};

template <typename T>
typename yylr_equality<T>::result operator==(const T &yyone, const T &yyother) {
  return yylr_equality<T>::holds(yyone, yyother);
}

template <typename T>
typename yylr_equality<T>::result operator!=(const T &yyone, const T &yyother) {
  return !(yyone == yyother);
}

/* As FILE:LINE.COLUMN. */
template <typename T>
std::basic_ostream<T> &operator<<(std::basic_ostream<T> &yyo, const position &yyat) {
#if XY_SOURCES
  if (yyat.filename) yyo << yyat.filename << ':';
#else
  if (yyat.filename) yyo << *yyat.filename << ':';
#endif
  return yyo << yyat.line << '.' << yyat.column;
}

/* The beginning, then as much of the last character's position as differs. */
template <typename T>
std::basic_ostream<T> &operator<<(std::basic_ostream<T> &yyo, const location &yyat) {
  const position yylast(yyat.end.filename, yyat.end.line, yyat.end.column > 0 ? yyat.end.column - 1 : 0);
  yyo << yyat.begin;
  if (yylast.filename && !yylr_same_file(yyat.begin.filename, yylast.filename)) return yyo << '-' << yylast;
  if (yylast.line > yyat.begin.line) return yyo << '-' << yylast.line << '.' << yylast.column;
  return yylast.column > yyat.begin.column ? yyo << '-' << yylast.column : yyo;
}

XY_CLOSE_NAMESPACE

#endif /* !XY_LOCATION_GUARD */
