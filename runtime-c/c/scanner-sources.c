/* Files that are read whole and kept, and the stack of those that include each other. */

#ifndef YYMAXINCLUDES
#define YYMAXINCLUDES 200
#endif

/* Gives a file's text a block of yyroom bytes, or else returns 0. */
static int yyscan_enlarge(struct yyscan_kept *yyfile, size_t yyroom) {
#ifdef YYLR_HAS_REALLOC
  char *const yytext = YY_CAST(char *, realloc(yyfile->yytext, yyroom));
  if (!yytext) return 0;
#else
  char *const yytext = YY_CAST(char *, YYMALLOC(yyroom));
  if (!yytext) return 0;
  if (yyfile->yylength) memcpy(yytext, yyfile->yytext, yyfile->yylength);
  yyscan_release(yyfile->yytext);
#endif
  YYSCAN_EXPECT_FILLING(yytext, yyroom);
  yyfile->yytext = yytext;
  return 1;
}

/* Reads a stream to its end. Returns null, or else why it could not. */
static const char *yyscan_read_whole(FILE *yystream, struct yyscan_kept *yyfile) {
  size_t yyroom = 0;
  while (yyfile->yylength == yyroom) {
    yyroom = yyroom ? 2 * yyroom : 4096;
    if (yyroom > YY_CAST(size_t, -1) / 4 || !yyscan_enlarge(yyfile, yyroom)) return "memory exhausted";
    errno = 0;
    yyfile->yylength += fread(yyfile->yytext + yyfile->yylength, 1, yyroom - yyfile->yylength, yystream);
  }
  return !ferror(yystream) ? YY_NULLPTR : errno ? strerror(errno) : "read error";
}

/* Gives the file at yypath, or else null and the reason. */
static struct yyscan_kept *yyscan_load(const char *yypath, const char **yyreason) {
  struct yyscan_kept *yyfile = YY_CAST(struct yyscan_kept *, YYMALLOC(sizeof *yyfile + strlen(yypath) + 1));
  FILE *yystream;
  *yyreason = "memory exhausted";
  if (!yyfile) return YY_NULLPTR;
  memset(yyfile, 0, sizeof *yyfile);
  yyfile->yyname = YY_CAST(char *, memcpy(yyfile + 1, yypath, strlen(yypath) + 1));
  errno = 0;
  yystream = fopen(yypath, "rb");
  *yyreason = yystream ? yyscan_read_whole(yystream, yyfile) : errno ? strerror(errno) : "read error";
  if (yystream) fclose(yystream);
  if (!*yyreason) return yyfile;
  yyscan_release(yyfile->yytext);
  YYFREE(yyfile);
  return YY_NULLPTR;
}

static void yyscan_enter(yyscanner *yyscan, struct yyscan_kept *yyfile) {
  yyscan_point_at(yyscan, YYFROM_MEMORY, yyfile->yytext, yyfile->yylength);
  yyfile->yyolder = yyscan->yynewest;
  yyscan->yyfile = yyscan->yynewest = yyfile;
}

const char *YYSCAN_CALL(yyscan_open)(YYSCAN_FORMAL const char *yypath) {
  const char *yyreason;
  struct yyscan_kept *yyfile = yyscan_load(yypath, &yyreason);
  if (!yyfile) return yyreason;
#if XY_PURE && !XY_CXX
  yyscan_buffer(yyscan, "", 0);
#else
  yyscan_buffer("", 0);
#endif
  yyscan_enter(YYSCAN_OWN, yyfile);
  return YY_NULLPTR;
}

#if !XY_TREE
const char *YYSCAN_CALL(yyscan_include)(YYSCAN_FORMAL const char *yypath) {
  yyscanner *const yyown = YYSCAN_OWN;
  const char *yyreason;
  struct yyscan_kept *yyfile;
  if (yyown->yyfailure) return yyown->yyfailure;
  if (yyown->yyincludes >= YYMAXINCLUDES) {
    /* To go on would come back here along every path through the files. The parser reports the failure. */
    yyscan_fail(yyown, "files include each other, or are included too deeply");
    return YY_NULLPTR;
  }
  yyfile = yyscan_load(yypath, &yyreason);
  if (!yyfile) return yyreason;
  if (!yyown->yybase) yyscan_restart(yyown, YYFROM_STREAM, "", 0);
  memcpy(&yyfile->yyincluder, yyown, YYSCAN_INPUT_SIZE);
  memset(yyown, 0, YYSCAN_INPUT_SIZE);
  if (!yyown->yyincludes++) yyown->yyoutermost = &yyfile->yyincluder;
  yyscan_enter(yyown, yyfile);
  return YY_NULLPTR;
}
#endif

void YYSCAN_CALL(yyscan_name)(YYSCAN_FORMAL const char *yyname) { YYSCAN_OWN->yylabel = yyname; }

YYLR_MAYBE_UNUSED static void yyscan_locate_cursor(const yyscanner *yyscan, YYLTYPE *yyplace) { YYLOCATE_CURSOR((*yyplace)); }
