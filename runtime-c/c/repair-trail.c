/* What a repair knows of the text behind it: the last tokens, the brackets that are open, and those whose
   indentation does not match. */

/* The token that yyserial others were shifted before. The one after the last is the lookahead. */
#define YYLR_FOOTPRINT(yytrail, yyserial) (&(yytrail)->yylast[(yyserial) % YYLR_FOOTPRINTS])
#define YYLR_LAST_FOOTPRINT(yytrail) YYLR_FOOTPRINT(yytrail, (yytrail)->yycount - 1)
#define YYLR_HELD_NOTE (YYLR_FOOTPRINT(&yyps->yyrepair.yytrail, yyps->yyrepair.yytrail.yycount)->yynote)

#if XY_SCANNER
static void yylr_note_text(yylr_note *yynote, const yyscanner *yyscan) {
  yynote->yylength = yyscan_copy_short(yyscan, yynote->yyword, sizeof yynote->yyword);
}

#if XY_REWINDS
#define YYLR_SHIFTED_NOTE (YYLR_LAST_FOOTPRINT(&yyps->yyrepair.yytrail)->yynote)
#define YYLR_NOTE_TEXT() \
  (yylr_note_text(&YYLR_HELD_NOTE, YYSCAN_OWN), yyscan_mark(YYSCAN_OWN, &YYLR_HELD_NOTE.yyend), \
   yyscan_pin(YYSCAN_OWN, &YYLR_SHIFTED_NOTE.yyend))
#else
#define YYLR_NOTE_TEXT() yylr_note_text(&YYLR_HELD_NOTE, YYSCAN_OWN)
#endif
#else
#ifdef YYTOKEN_TEXT
static void yylr_note_text(yylr_note *yynote, const char *yytoken_text) {
  size_t yylength = 0;
  for (; yytoken_text && yylength <= YYLR_MAX_WORD && yytoken_text[yylength]; yylength++)
    yynote->yyword[yylength] = yytoken_text[yylength];
  yynote->yylength = yylength <= YYLR_MAX_WORD ? yylength : 0;
}

#define YYLR_NOTE_TEXT() yylr_note_text(&YYLR_HELD_NOTE, yychar > 0 ? YYTOKEN_TEXT : YY_NULLPTR)
#else
#define YYLR_NOTE_TEXT() (void)0
#endif
#endif
#if XY_LOCATIONS

/* Define these for a location type of your own. */
#ifndef YYLLOC_LINE
#if XY_CXX && !XY_OWN_LOCATIONS
#define YYLLOC_LINE(yyplace) (yyplace).begin.line
#define YYLLOC_COLUMN(yyplace) (yyplace).begin.column
#else
#ifdef YYLTYPE_HAS_LINES
#define YYLLOC_LINE(yyplace) (yyplace).first_line
#define YYLLOC_COLUMN(yyplace) (yyplace).first_column
#else
#define YYLLOC_LINE(yyplace) ((void)(yyplace), 1)
#define YYLLOC_COLUMN YYLLOC_LINE
#endif
#endif
#endif

#define YYLR_IS_ON_STACK(yyopen, yystates, yyheight) \
  ((yyopen)->yydepth < (yyheight) && (yystates)[(yyopen)->yydepth] == (yyopen)->yyentry)

static void yylr_note_closer(yylr_trail *yytrail, const yylr_bracket *yyown, const yylr_bracket *yyopener) {
  const int yyis_first = yytrail->yylayout.yyfirst == yytrail->yycount;
  int yyouter;
  if (!yyopener->yyline || !yyown->yyline || yyopener->yyline == yyown->yyline) return;
  if (yyopener->yyindent == yyown->yyindent) {
    if (yytrail->yyunclosed.yyserial > yyopener->yyserial) yytrail->yyunclosed.yykind = 0;
    if (yytrail->yysurplus.yyserial > yyopener->yyserial) yytrail->yysurplus.yykind = 0;
  } else if (yyopener->yyindent > yyown->yyindent) {
    for (yyouter = 1; yyis_first && yyouter <= YYLR_OUTER_OPENERS && yyouter <= yytrail->yylayout.yyopen_count; yyouter++)
      if (yyopener[-yyouter].yyindent == yyown->yyindent && !yytrail->yyunclosed.yykind) yytrail->yyunclosed = *yyopener;
  } else {
    const int yybefore = YYLR_LAST_FOOTPRINT(yytrail)->yycode;
    if ((yyis_first || YYLR_TOKEN(yybefore) == yyown->yykind) && !yytrail->yysurplus.yykind) {
      yytrail->yysurplus = *yyown;
      yytrail->yysurplus.yyindent = yyopener->yyindent;
    }
    /* The line goes on with the phrase that the opener is in. */
    if (!yyis_first) yytrail->yylayout.yyindent = yyopener->yyindent;
  }
}

YYLR_NOINLINE static void yylr_note_bracket(yylr_trail *yytrail, const yy_state_t *yystates, int yykind) {
  const yylr_footprint *const yystep = YYLR_FOOTPRINT(yytrail, yytrail->yycount);
  yylr_bracket *const yyopen = yytrail->yylayout.yyopen, *yyown;
  while (yytrail->yylayout.yyopen_count && !YYLR_IS_ON_STACK(yyopen + yytrail->yylayout.yyopen_count - 1, yystates, yystep->yydepth))
    yytrail->yylayout.yyopen_count--;
  yyown = yyopen + yytrail->yylayout.yyopen_count;
  yyown->yykind = yykind;
  yyown->yydepth = yystep->yydepth;
  yyown->yyentry = yystates[yystep->yydepth];
  yyown->yyserial = yytrail->yycount;
  yyown->yylocation = yystep->yylocation;
  yyown->yyline = yytrail->yycount < yytrail->yyunedited ? 0 : yytrail->yylayout.yyline;
#if XY_TREE
  if (yytrail->yycount < yytrail->yyedited) yyown->yyline = yytrail->yylayout.yyline;
#endif
  yyown->yyindent = yytrail->yylayout.yyindent;
  if (yylr_closer[yykind] != yykind) {
    if (!yytrail->yylayout.yyopen_count) yytrail->yyunclosed.yykind = 0;
    if (yyown->yyindent <= yytrail->yysurplus.yyindent) yytrail->yysurplus.yykind = 0;
    /* Nesting this deep is forgotten. */
    yytrail->yylayout.yyopen_count = (yytrail->yylayout.yyopen_count + 1) % YYLR_MAX_OPEN;
  } else if (yytrail->yylayout.yyopen_count && yylr_closer[yyown[-1].yykind] == yykind) {
    yytrail->yylayout.yyopen_count--;
    yylr_note_closer(yytrail, yyown, yyown - 1);
  }
}

#define YYLR_START_LINE(yylayout, yyplace, yyserial) \
  ((yylayout).yyline = YYLLOC_LINE(yyplace), (yylayout).yyindent = YYLLOC_COLUMN(yyplace), (yylayout).yyfirst = (yyserial))

#if XY_TREE
#define YYLR_NOTE_CUT_LINE(yytrail) \
  if ((yytrail)->yylayout.yyline == (yytrail)->yycut_line) (yytrail)->yylayout.yyindent = (yytrail)->yycut_column, (yytrail)->yylayout.yyfirst--
#else
#define YYLR_NOTE_CUT_LINE(yytrail) (void)0
#endif

#define YYLR_NOTE_PLACE(yytrail, yystep) \
  do { \
    const long yystep_line = YYLLOC_LINE(yylloc); \
    (yystep)->yylocation = yylloc; \
    if (yystep_line != (yytrail)->yylayout.yyline) { \
      YYLR_START_LINE((yytrail)->yylayout, yylloc, (yytrail)->yycount); \
      YYLR_NOTE_CUT_LINE(yytrail); \
    } \
    if (yylr_closer[YYLR_TOKEN(yychar)]) yylr_note_bracket(yytrail, yyps->yystates, YYLR_TOKEN(yychar)); \
  } while (0)
#else
#define YYLR_NOTE_PLACE(yytrail, yystep) (void)0
#endif

/* Comes between the push of a token's state and that of its value. */
#define YYLR_LEAVE_FOOTPRINT() \
  do { \
    yylr_trail *const yyown_trail = &yyps->yyrepair.yytrail; \
    yylr_footprint *const yyown_step = YYLR_FOOTPRINT(yyown_trail, yyown_trail->yycount); \
    yyown_step->yycode = yychar; \
    yyown_step->yydepth = YY_CAST(unsigned, yytop - yyps->yystates); \
    YYLR_NOTE_PLACE(yyown_trail, yyown_step); \
    yyown_trail->yycount++; \
  } while (0)
