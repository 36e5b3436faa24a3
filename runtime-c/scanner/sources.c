/* Files that are read whole and kept, and the stack of those that include each other. */

#ifndef YYMAXINCLUDES
#define YYMAXINCLUDES 200
#endif

/* Reads a stream to its end. Returns null, or else why it could not. */
static const char *yyscan_read_whole(FILE *stream, struct yyscan_kept *file) {
  size_t room = 0;
  while (file->length == room) {
    void *block;
    /* Room that is never touched costs little, and large pages need a large block. */
    room = !room ? 4096 : room < 0x1000000UL ? 16 * room : 2 * room;
    block = room <= YY_CAST(size_t, -1) / 4 ? yylr_reallocate(file->yytext, file->length, room) : YY_NULLPTR;
    if (!block) return "memory exhausted";
    YYSCAN_EXPECT_FILLING(block, room);
    file->yytext = YY_CAST(char *, block);
    errno = 0;
    file->length += fread(file->yytext + file->length, 1, room - file->length, stream);
  }
  return !ferror(stream) ? YY_NULLPTR : errno ? strerror(errno) : "read error";
}

/* Gives the file at `path`, or else null and the reason. */
static struct yyscan_kept *yyscan_load(const char *path, const char **reason) {
  struct yyscan_kept *file = YY_CAST(struct yyscan_kept *, YYMALLOC(sizeof *file + strlen(path) + 1));
  FILE *stream;
  *reason = "memory exhausted";
  if (!file) return YY_NULLPTR;
  memset(file, 0, sizeof *file);
  file->name = YY_CAST(char *, memcpy(file + 1, path, strlen(path) + 1));
  errno = 0;
  stream = fopen(path, "rb");
  *reason = stream ? yyscan_read_whole(stream, file) : errno ? strerror(errno) : "read error";
  if (stream) fclose(stream);
  if (!*reason) return file;
  yyscan_release(file->yytext);
  YYFREE(file);
  return YY_NULLPTR;
}

static void yyscan_keep(yyscanner *yyscan, struct yyscan_kept *file) {
  file->older = yyscan->newest;
  yyscan->newest = file;
}

const char *YYSCAN_CALL(yyscan_open)(XY_SCAN_FORMAL const char *path) {
  const char *reason;
  struct yyscan_kept *file = yyscan_load(path, &reason);
  if (!file) return reason;
#if XY_PURE && !XY_CXX
  yyscan_buffer(yyscan, "", 0);
#else
  yyscan_buffer("", 0);
#endif
  yyscan_point_at(YYSCAN_OWN, YYFROM_MEMORY, file->yytext, file->length);
  yyscan_keep(YYSCAN_OWN, YYSCAN_OWN->file = file);
  return YY_NULLPTR;
}

#if !XY_TREE
const char *YYSCAN_CALL(yyscan_include)(XY_SCAN_FORMAL const char *path) {
  yyscanner *const own = YYSCAN_OWN;
  const char *reason;
  struct yyscan_kept *file;
  if (own->failure) return own->failure;
  if (own->includes >= YYMAXINCLUDES) {
    /* To go on would come back here along every path through the files. The parser reports the failure. */
    yyscan_fail(own, "files include each other, or are included too deeply");
    return YY_NULLPTR;
  }
  file = yyscan_load(path, &reason);
  if (!file) return reason;
  if (!own->base) yyscan_restart(own, YYFROM_STREAM, "", 0);
  file->included_at = yyscan_offset(own, own->cursor);
  yyscan_keep(own, file);
  yyscan_descend(own, file);
  return YY_NULLPTR;
}
#endif

void YYSCAN_CALL(yyscan_name)(XY_SCAN_FORMAL const char *name) { YYSCAN_OWN->label = name; }

YYLR_MAYBE_UNUSED static void yyscan_locate_cursor(const yyscanner *yyscan, YYLTYPE *place) {
  YYSCAN_LOCATE_CURSOR((*place));
}
