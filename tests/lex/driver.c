/* The epilogue of every random scanner. It scans each text in the file `inputs`, from each kind of source. */

enum { FROM_FILE, FROM_PIPE, FROM_BYTES, FROM_BUFFER };
#ifdef __cplusplus
#define KINDS 1
#define STREAM (sources[depth].stream)
#else
#define KINDS 4
#define STREAM (sources[depth].file)
#endif

static struct text { char *bytes; int length; } texts[100];
static int text_count;

/* The input, and those that it includes. */
static struct source {
  struct text text;
  int kind, given, is_pushed;
  FILE *file;
  char *block;
  YY_BUFFER_STATE buffer;
#ifdef __cplusplus
  std::istringstream stream;
#endif
} sources[4];
static int depth;

/* The pieces have their own dice, so that actions do not depend on how often input is asked for. */
static unsigned dice, piece_dice;
/* How many effects are left. Some of them would loop without a limit. */
static int fuel;
static jmp_buf failure;

static int throw_dice (unsigned *state, int limit) { return (int) ((*state = *state * 1103515245 + 12345) >> 16) % limit; }
static int below (int limit) { return throw_dice (&dice, limit); }
static int roll (int times) { return !below (times); }
static int may (int times) { return fuel && roll (times) && fuel--; }
static int is_stream (void) { return sources[depth].kind < FROM_BYTES; }
static void note (const char *event, int number) { fprintf (stderr, "%s %d\n", event, number); }

static void fail (const char *message) {
  fprintf (stderr, "fatal: %s\n", message);
  longjmp (failure, 1);
}

/* Once input() has met the end of a text in memory, flex reads on from a file that is not there. */
static void check_end (void) { if (has_ended && !is_stream ()) fail ("nothing more to compare"); }

static void log_text (int rule, int condition, int line, int length, const char *text) {
  int at;
  fprintf (stderr, "rule %d in %d line %d: %d ", rule, condition, line, length);
  for (at = 0; at < length; at++)
    if (text[at] >= ' ' && text[at] <= '~') putc (text[at], stderr);
    else fprintf (stderr, "\\%02x", text[at] & 255);
  fputs (text[length] ? " and no end\n" : "\n", stderr);
#if defined EFFECTS && !defined SMALL && !defined PIECES
#ifdef __cplusplus
  note ("read to", (int) STREAM.rdbuf ()->pubseekoff (0, std::ios::cur, std::ios::in));
#else
  if (sources[depth].kind == FROM_FILE) note ("read to", (int) ftell (STREAM));
#endif
#endif
}

static int give_piece (char *to, int most) {
  struct source *const source = &sources[depth];
  int count = 1 + throw_dice (&piece_dice, throw_dice (&piece_dice, 3) ? 4 : 90);
  if (count > most) count = most;
  if (count > source->text.length - source->given) count = source->text.length - source->given;
  memcpy (to, source->text.bytes + source->given, count);
  source->given += count;
#if defined EFFECTS && !defined SMALL
  note ("read", count);
#endif
  return count;
}

static void open_stream (struct source *source, int text) {
  int ends[2];
  source->text = texts[text];
  source->given = 0;
#ifdef __cplusplus
  source->stream.clear ();
  source->stream.str (std::string (source->text.bytes, source->text.length));
#else
  if (source->file) fclose (source->file);
  source->file = source->kind == FROM_FILE ? tmpfile () : pipe (ends) ? NULL : fdopen (ends[0], "r");
  if (source->kind == FROM_FILE) ends[1] = dup (fileno (source->file));
  if (write (ends[1], source->text.bytes, source->text.length) != source->text.length) abort ();
  lseek (ends[1], 0, SEEK_SET);
  close (ends[1]);
#endif
}

/* What the next source is to be. */
static int next_text, next_kind;

void MEMBER enter (OWN_FORMAL) {
  GUTS
  struct source *source;
  const int text = depth < 0 ? next_text : below (text_count);
  if (depth == 3) return;
  source = &sources[++depth];
  source->kind = depth ? below (KINDS) : next_kind;
  source->is_pushed = depth && is_stream () && roll (2);
  if (depth) note ("enter", source->kind);
  if (is_stream ()) {
    open_stream (source, text);
    source->buffer = yy_create_buffer (STREAM, YY_BUF_SIZE MORE_OWN);
    if (source->is_pushed) yypush_buffer_state (source->buffer MORE_OWN);
    else yy_switch_to_buffer (source->buffer MORE_OWN);
    return;
  }
#ifndef __cplusplus
  if (source->kind == FROM_BYTES) {
    source->buffer = yy_scan_bytes (texts[text].bytes, texts[text].length MORE_OWN);
  } else {
    source->block = (char *) memcpy (calloc (texts[text].length + 2, 1), texts[text].bytes, texts[text].length);
    source->buffer = yy_scan_buffer (source->block, texts[text].length + 2 MORE_OWN);
  }
#ifdef REENTRANT
  /* flex leaves it unset. */
  yylineno = 1;
#endif
#endif
}

static void close_source (void) {
  struct source *const source = &sources[depth--];
  if (source->file) fclose (source->file);
  free (source->block);
  source->file = NULL;
  source->block = NULL;
}

/* Whether there was a source to go back to. */
int MEMBER leave (OWN_FORMAL) {
  if (!depth) return 0;
  note ("leave", depth);
  if (sources[depth].is_pushed) {
    yypop_buffer_state (OWN);
  } else {
    yy_delete_buffer (sources[depth].buffer MORE_OWN);
    yy_switch_to_buffer (sources[depth - 1].buffer MORE_OWN);
  }
  close_source ();
  return 1;
}

void MEMBER restart (OWN_FORMAL) {
  note ("restart", depth);
  open_stream (&sources[depth], below (text_count));
  yyrestart (STREAM MORE_OWN);
}

int MEMBER yywrap (OWN_FORMAL) {
#ifdef EFFECTS
  GUTS
  note ("wrap", depth);
  if (roll (2) && leave (OWN)) return 0;
  if (is_stream () && may (6)) {
    open_stream (&sources[depth], below (text_count));
#ifdef __cplusplus
    yyin.rdbuf (STREAM.rdbuf ());
#else
    yyin = STREAM;
#endif
    return 0;
  }
#endif
  return has_ended = 1;
}

#ifdef __cplusplus
int yyFlexLexer::yywrap () { abort (); }
void Scanner::run () {
#else
static void run (OWN_FORMAL) {
#endif
  GUTS
  depth = -1;
  enter (OWN);
  yylineno = 1;
#ifdef DEBUG
  yyset_debug (next_text % 4 MORE_OWN);
#endif
  if (!setjmp (failure)) do
    while (yylex (OWN)) note ("returned in", YY_START);
  while (leave (OWN));
#ifdef EFFECTS
  note ("last line", yylineno);
#endif
  while (leave (OWN)) continue;
}

int main (void) {
  FILE *const file = fopen ("inputs", "rb");
  struct text *text;
  /* A scanner that loops must not fill the memory with its log. */
  alarm (20);
  setvbuf (stderr, NULL, _IOFBF, 1 << 16);
  for (text = texts; fscanf (file, "%d:", &text->length) == 1; text++, text_count++)
    if (fread (text->bytes = (char *) malloc (text->length + 1), 1, text->length, file) != (size_t) text->length) abort ();
  for (next_text = 0; next_text < text_count; next_text++)
    for (next_kind = 0; next_kind < KINDS; next_kind++) {
      fprintf (stderr, "\n=== %d from %d\n", next_text, next_kind);
      fflush (stderr);
      dice = piece_dice = next_text * KINDS + next_kind;
      fuel = 25;
      pushed = 0;
#ifdef __cplusplus
      Scanner ().run ();
#else
      {
#ifdef REENTRANT
        yyscan_t yyscanner;
        if (yylex_init (&yyscanner)) abort ();
#endif
        run (OWN);
        yylex_destroy (OWN);
      }
#endif
      close_source ();
    }
  return fclose (file);
}
