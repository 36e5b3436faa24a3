/* For C and C++. Each line of input says which action leaves and how, which allocation fails, and the tokens.
   Each line of output has that parse's events, with `|` between them. */

enum { PRESENT = 1, MOST_CELLS = 1 << 20 };
typedef enum { BORROW, TAKE, DISCARD } use;
/* A list of the plain rules is a cell with no name, which holds a shorter list and an item. */
static struct { char name[12]; int list, item, is_taken, is_destroyed; } cells[MOST_CELLS];
static int cell_count, actions_left, position;
static unsigned hash;
static char way_out, text[10000];

void put(const char *piece) {
  fputs(piece, stdout);
  while (*piece) hash = hash * 31 + (unsigned char) *piece++;
}

int new_cell(char letter, unsigned number) {
  if (cell_count == MOST_CELLS) abort();
  memset(&cells[cell_count], 0, sizeof *cells);
  if (letter) sprintf(cells[cell_count].name, "%c%x", letter, number);
  return cell_count++;
}

void visit(int cell, use how) {
  if (cell < 0 || cell >= cell_count) fault("a value is invented");
  else if (cell == PRESENT && how != DISCARD) put("1");
  else if (cell > PRESENT && !*cells[cell].name) {
    visit(cells[cell].list, how), visit(cells[cell].item, how);
    if (how != DISCARD) put(",");
  } else if (cell > PRESENT) {
    if (how != DISCARD) put(cells[cell].name);
    /* Readings may share a value, but then none of them destroys it. */
    if (CHECKS_OWNERS && (cells[cell].is_destroyed || (cells[cell].is_taken && (!MERGES || how == DISCARD))))
      fault(how == DISCARD ? "a dead value is destroyed" : "a dead value is used"), printf("%s|", cells[cell].name);
    cells[cell].is_taken |= how == TAKE, cells[cell].is_destroyed |= how == DISCARD;
  }
}

void borrow(V value) { visit(value, BORROW); }
void take(V value) { visit(value, TAKE); }
void discard(V value) { visit(value, DISCARD); }
V nothing(void) { return 0; }
V present(void) { return PRESENT; }
V end(void) { return new_cell('v', hash); }
V append(V list, V item) {
  const int cell = new_cell(0, 0);
  return cells[cell].list = list, cells[cell].item = item, cell;
}

#if VARIANTS
void borrow(bool is_present) { borrow(is_present ? present() : nothing()); }
template <class T> void borrow(const std::vector<T> &list);
template <class T> void borrow(const std::optional<T> &option) { if (option) borrow(*option); }
template <class T> void borrow(const std::vector<T> &list) { for (const T &item : list) borrow(item), put(","); }
template <class T> void take(T &value) { borrow(T(std::move(value))); }
#endif

int must_leave(void) { return --actions_left == 0 && printf("|left"); }

void begin(int action) {
  printf("|%d: ", action);
  hash = (unsigned) action;
#ifdef __cplusplus
  /* As in Bison, an action that throws anything but a syntax_error leaves its values to the parser. */
  if (way_out == 't' && actions_left == 1 && action && must_leave()) throw action;
#endif
}

void count(int action, int runs) {
  static int true_runs[30000];
  if (++true_runs[action] != runs) fault("an action has several copies");
}

/* Keeps the least name, since readings may come in any order, and as in Bison some come twice. */
V merge_values(V first, V second) {
  const int least = strcmp(cells[first].name, cells[second].name) < 0 ? first : second, merged = new_cell(0, 0);
  printf("|merge: "), visit(first, TAKE), printf("|merge: "), visit(second, TAKE);
  return memcpy(cells[merged].name, cells[least].name, sizeof cells->name), merged;
}

#if VARIANTS
V merge(V first, V second) { return merge_values(first, second); }
#else
#if defined __cplusplus && !defined YYSTYPE
#define YYSTYPE yy::parser::value_type
#endif
V merge(YYSTYPE first, YYSTYPE second) { return merge_values(*(V *) (void *) &first, *(V *) (void *) &second); }
#endif

/* The cells of the tokens come first, in order. */
int next_token(void *value) {
  if (!text[position]) return 0;
  if (text[position] <= 'N') {
#if VARIANTS
    static_cast<yy::parser::value_type *>(value)->emplace<V>(PRESENT + 1 + position);
#else
    *(V *) value = PRESENT + 1 + position;
#endif
  }
  return text[position++];
}

#define LEAVE_AS_IN_C if (way_out == 'e') YYERROR; if (way_out == 'a') YYABORT; if (way_out == 'c') YYACCEPT; YYNOMEM
#ifdef __cplusplus
#if LOCATIONS
#define AND_LOCATION , yy::location *
#define LOCATION_AND const yy::location &,
#define NOWHERE yy::location(),
#else
#define AND_LOCATION
#define LOCATION_AND
#define NOWHERE
#endif
#if VARIANTS
#define LEAVE if (way_out == 's') throw syntax_error(NOWHERE "thrown"); if (way_out == 'r') return 3; LEAVE_AS_IN_C
#else
#define LEAVE if (way_out == 's') throw syntax_error(NOWHERE "thrown"); LEAVE_AS_IN_C
#endif
int yylex(yy::parser::value_type *value AND_LOCATION) { return next_token(value); }
void yy::parser::error(LOCATION_AND const std::string &message) { printf("|error: %s", message.c_str()); }
int parse() try { return yy::parser().parse(); } catch (int) { return 4; }
#else
#define LEAVE LEAVE_AS_IN_C
int yylex(void) { return next_token(&yylval); }
void yyerror(const char *message) { printf("|error: %s", message); }
int parse(void) { return yyparse(); }
#endif

int main(void) {
  setvbuf(stdout, NULL, _IOLBF, 0);
  while (scanf("%d %c %d %9999s", &actions_left, &way_out, &allocations_left, text) == 4) {
    cell_count = PRESENT + 1, position = 0, blocks = objects = 0;
    for (unsigned at = 0; text[at]; at++) new_cell(text[at] <= 'N' ? text[at] : 0, at);
    printf("|status %d|destroyed", parse());
    /* Whether a parse that ends early has read one more token is no matter. */
    for (; text[position]; position++) discard(PRESENT + 1 + position);
    for (int cell = PRESENT + 1; CHECKS_OWNERS && cell < cell_count; cell++) {
      if (cells[cell].is_destroyed) printf(" %s", cells[cell].name);
      else if (*cells[cell].name && !cells[cell].is_taken) fault("a value leaks"), printf("%s|", cells[cell].name);
    }
    if (objects) fault("constructions and destructions differ");
    if (blocks) fault("an array leaks");
    puts("");
  }
  return 0;
}
