/* Files that are read whole and kept, and the stack of those that include each other. */

#ifndef YYMAXINCLUDES
#define YYMAXINCLUDES 200
#endif

/* Reads a stream to its end. Returns null, or else why it could not. */
static const char *yyscan_read_whole(FILE *yystream, struct yyscan_kept *yyfile) {
  size_t yyroom = 0, yywanted = 4096;
  while (yyfile->yylength == yyroom) {
    char *yytext = yywanted < YY_CAST(size_t, -1) / 4 ? YY_CAST(char *, YYMALLOC(yywanted)) : YY_NULLPTR;
    size_t yyleft;
    if (!yytext) return "memory exhausted";
    YYSCAN_EXPECT_FILLING(yytext, yywanted);
    if (yyroom) memcpy(yytext, yyfile->yytext, yyroom);
    yyscan_release(yyfile->yytext);
    yyfile->yytext = yytext;
    yyroom = yywanted;
    yyfile->yylength += fread(yytext + yyfile->yylength, 1, yyroom - yyfile->yylength, yystream);
    if (yyfile->yylength == yyroom && !yyscan_measure(yystream, &yyleft)) return "read error";
    if (yyfile->yylength == yyroom) yywanted += yyleft < yyroom ? yyroom : yyleft + 1;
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
  const char *yyreason = yyown->yyfailure ? yyown->yyfailure : "files are included too deeply";
  struct yyscan_kept *yyfile;
  if (yyown->yyfailure || yyown->yyincludes >= YYMAXINCLUDES) return yyreason;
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
