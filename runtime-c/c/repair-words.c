/* A repair in words, such as: syntax error, missing ';' before "else". */

/* Text that is only measured while yystart is null. */
typedef struct {
  char *yystart;
  size_t yylength;
} yylr_text;

/* Adds yywords as far as any %s, and returns what follows that. */
static const char *yylr_add_words(yylr_text *yyto, const char *yywords, int yyis_format) {
  for (; *yywords; yywords++, yyto->yylength++) {
    if (yyis_format && yywords[0] == '%' && yywords[1] == 's') return yywords + 2;
    if (yyto->yystart) yyto->yystart[yyto->yylength] = *yywords;
  }
  return yywords;
}

static void yylr_add_name(yylr_text *yyto, int yytoken) {
  const char *yyname = yylr_spoken_name[yytoken];
#if XY_TRANSLATABLE && XY_PLAIN_NAMES
  if (yylr_is_translatable[yytoken]) yyname = yysymbol_name(YY_CAST(yysymbol_kind_t, yytoken));
#endif
  yylr_add_words(yyto, yyname, 0);
}

/* A name or a number goes by its text. */
static void yylr_add_found(yylr_text *yyto, const yylr_search *yys, int yyat) {
  const char *yyword = "";
  const size_t yylength = yylr_is_fixed[yys->yyseen[yyat]] ? 0 : yylr_word(yys, yyat, &yyword);
  char yyquoted[YYLR_MAX_WORD + 3];
  size_t yyindex;
  for (yyindex = 0; yyindex < yylength && yylr_is_in_word(yyword[yyindex]); yyindex++) yyquoted[yyindex + 1] = yyword[yyindex];
  yyquoted[0] = yyquoted[yyindex + 1] = '"';
  yyquoted[yyindex + 2] = '\0';
  if (yylength && yyindex == yylength)
    yylr_add_words(yyto, yyquoted, 0);
  else
    yylr_add_name(yyto, yys->yyseen[yyat]);
}

/* Adds yyformat, with a line for its %s, unless that is 0. */
static void yylr_add_line(yylr_text *yyto, const char *yyformat, long yyline) {
  char yydigits[24], *yyfirst = yydigits + sizeof yydigits;
  if (yyline <= 0) return;
  for (*--yyfirst = '\0'; yyline; yyline /= 10) *--yyfirst = YY_CAST(char, '0' + yyline % 10);
  yyformat = yylr_add_words(yyto, yyformat, 1);
  yylr_add_words(yyto, yyfirst, 0);
  yylr_add_words(yyto, yyformat, 0);
}

/* Tokens that a clause names: guesses, or else edits, or else those that were seen from yyat on. */
YYLR_BEGIN_TYPES
typedef struct {
  const yylr_guess *yyguesses;
  const yyedit_t *yyedits;
  int yyat, yycount;
} yylr_names;
YYLR_END_TYPES

static yylr_names yylr_names_of(const yylr_guess *yyguesses, const yyedit_t *yyedits, int yyat, int yycount) {
  yylr_names yynames;
  yynames.yyguesses = yyguesses;
  yynames.yyedits = yyedits;
  yynames.yyat = yyat;
  yynames.yycount = yycount;
  return yynames;
}

#define YYLR_FOUND(yyat, yycount) yylr_names_of(YY_NULLPTR, YY_NULLPTR, yyat, yycount)

/* Fills the next %s of yyformat, and gives the rest. */
static const char *yylr_add_list(yylr_text *yyto, const yylr_search *yys, const char *yyformat, yylr_names yynames) {
  int yyindex;
  yyformat = yylr_add_words(yyto, yyformat, 1);
  for (yyindex = 0; yyindex < yynames.yycount; yyindex++) {
    if (yyindex) yylr_add_words(yyto, yynames.yyguesses ? YY_(" or ") : " ", 0);
    if (yynames.yycount > YYLR_MAX_LISTED && yyindex == YYLR_MAX_LISTED - 2) {
      yylr_add_words(yyto, "... ", 0);
      yyindex = yynames.yycount - 1;
    }
    if (yynames.yyguesses)
      yylr_add_name(yyto, yynames.yyguesses[yyindex].yytoken);
    else if (yynames.yyedits)
      yylr_add_name(yyto, yynames.yyedits[yyindex].yytoken);
    else
      yylr_add_found(yyto, yys, yynames.yyat + yyindex);
  }
  return yyformat;
}

static void yylr_add_two_lists(yylr_text *yyto, const yylr_search *yys, const char *yyformat, yylr_names yyone,
                               yylr_names yyother) {
  yylr_add_words(yyto, yylr_add_list(yyto, yys, yylr_add_list(yyto, yys, yyformat, yyone), yyother), 0);
}

/* Tells of yynew in place of yyold. Only the first clause of a message can name an opener. */
static void yylr_add_clause(yylr_text *yyto, const yylr_search *yys, yylr_names yyold, yylr_names yynew, int yyis_first,
                            long yyline) {
  const int yynext = yyold.yyat + yyold.yycount;
  if (yyold.yycount && yynew.yycount) {
    yylr_add_two_lists(yyto, yys, YY_("expected %s instead of %s"), yynew, yyold);
  } else if (yynew.yycount == 1 && yyis_first && yys->yyadvice.yyopener_line > 0) {
    const char *yyrest = yylr_add_list(yyto, yys, YY_("missing %s to close %s at line %s"), yynew);
    yyrest = yylr_add_words(yyto, yyrest, 1);
    yylr_add_name(yyto, yys->yyadvice.yyopener);
    yylr_add_line(yyto, yyrest, yys->yyadvice.yyopener_line);
    return;
  } else if (yynext == yys->yyseen_count) {
    yylr_add_words(yyto, yylr_add_list(yyto, yys, yyold.yycount ? YY_("stray %s") : YY_("missing %s"), yyold.yycount ? yyold : yynew), 0);
  } else if (yyold.yycount) {
    yylr_add_two_lists(yyto, yys, YY_("stray %s before %s"), yyold, YYLR_FOUND(yynext, 1));
  } else {
    yylr_add_two_lists(yyto, yys, YY_("missing %s before %s"), yynew, YYLR_FOUND(yynext, 1));
  }
  yylr_add_line(yyto, YY_(" at line %s"), yyline);
}

/* Those that differ only in their token share a clause. */
static void yylr_add_guesses(yylr_text *yyto, const yylr_search *yys) {
  const yylr_guess *yyguess = yys->yyguesses, *const yyend = yyguess + yys->yyguess_count;
  while (yyguess < yyend) {
    const int yychange = yyguess->yychange, yyat = yyguess->yyat;
    int yycount = 1;
    while (yyguess + yycount < yyend && yyguess[yycount].yychange == yychange && yyguess[yycount].yyat == yyat) yycount++;
    if (yyguess != yys->yyguesses) yylr_add_words(yyto, YY_(", or "), 0);
    if (yychange == YYLR_SWAP) {
      yylr_add_two_lists(yyto, yys, YY_("%s and %s are in the wrong order"), YYLR_FOUND(yyat, 1), YYLR_FOUND(yyat + 1, 1));
      yylr_add_line(yyto, YY_(" at line %s"), YYLR_LINE_AT(yys, yyat));
    } else {
      yylr_add_clause(yyto, yys, YYLR_FOUND(yyat, yychange != YYLR_INSERT),
                      yylr_names_of(yyguess, YY_NULLPTR, 0, yychange == YYLR_DELETE ? 0 : yycount), yyguess == yys->yyguesses,
                      YYLR_LINE_AT(yys, yyat));
    }
    yyguess += yycount;
  }
}

static void yylr_add_edits(yylr_text *yyto, const yylr_search *yys) {
  const yyedit_t *yyedit = yys->yyedits + yys->yycandidates[0].yyposition, *const yyend = yys->yyedits + yys->yyedit_count;
  int yyat = yys->yyerror_at;
  for (;;) {
    int yydeleted = 0, yyinserted = 0;
    for (; yyedit < yyend && yyedit->yykind == YYEDIT_DELETE; yyedit++) yydeleted++;
    for (; yyedit < yyend && yyedit->yykind == YYEDIT_INSERT; yyedit++) yyinserted++;
    yylr_add_clause(yyto, yys, YYLR_FOUND(yyat, yydeleted), yylr_names_of(YY_NULLPTR, yyedit - yyinserted, 0, yyinserted),
                    yyat == yys->yyerror_at, 0);
    if (yyedit == yyend) return;
    for (yyat += yydeleted; yyedit->yykind == YYEDIT_KEEP; yyedit++) yyat++;
    yylr_add_words(yyto, YY_(", then "), 0);
  }
}

static void yylr_add_cure(yylr_text *yyto, const yylr_search *yys) {
  yylr_add_words(yyto, YY_("syntax error"), 0);
  yylr_add_words(yyto, ", ", 0);
  if (yys->yyadvice.yystray) {
    const char *const yyrest = yylr_add_words(yyto, YY_("stray %s"), 1);
    yylr_add_name(yyto, yys->yyadvice.yystray);
    yylr_add_words(yyto, yyrest, 0);
    yylr_add_line(yyto, YY_(" at line %s"), yys->yyadvice.yystray_line);
  } else if (yys->yyis_vague) {
    yylr_add_words(yyto, yylr_add_list(yyto, yys, YY_("unexpected %s"), YYLR_FOUND(yys->yyerror_at, 1)), 0);
  } else if (yys->yyguess_count) {
    yylr_add_guesses(yyto, yys);
  } else {
    yylr_add_edits(yyto, yys);
  }
}

/* Gives the message, which lasts until the next, or null if memory ran out. */
YYLR_NOINLINE static const char *yylr_repair_message(yylr_repair_state *yyrepair) {
  yylr_text yymessage = {YY_NULLPTR, 0};
  yylr_advise(yyrepair->yysearch);
  yylr_add_cure(&yymessage, yyrepair->yysearch);
  if (yyrepair->yymessage) YYFREE(yyrepair->yymessage);
  yymessage.yystart = yyrepair->yymessage = YY_CAST(char *, YYMALLOC(yymessage.yylength + 1));
  if (!yymessage.yystart) return YY_NULLPTR;
  yymessage.yystart[yymessage.yylength] = '\0';
  yymessage.yylength = 0;
  yylr_add_cure(&yymessage, yyrepair->yysearch);
  return yymessage.yystart;
}
