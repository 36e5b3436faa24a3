  /* The driver's side of yylr_resolve. */
  if (action == YYLR_FAIL && !YYLR_MAY_REPAIR) goto yyerrlab;
  YYLR_ENQUEUE(1);
  YYLR_PROBE_ON_STUCK();
resolve:
  action = yylr_resolve(ps, top, action, !recovering);
  /* Read again, so that no register is held across the call. */
  current = YYLR_TOP;
#if XY_PREDICATES || XY_MERGES
  if (YYLR_FALSE) goto resolved;
resolved:
#endif
#if XY_FORKS
  if (action < YYLR_FIRST_REQUEST) {
    YYLR_DEQUEUE();
    valid_char = yychar;
    lookahead = YYLR_TOKEN(valid_char);
    YYLR_SET_YYTOKEN(lookahead);
    YY_USE(lookahead);
    YYLR_REPAIR_ON_CHOICE();
    YYLR_LAC_ON_CHOICE();
    goto perform;
  }
#endif
#if XY_SPLITS
#include "glr/requests.c"
#endif
#if XY_REPAIR
#include "repair/requests.c"
#endif
  if (action != YYLR_UNDECIDED) goto exhausted;
#if XY_PUSH
read_ahead:
#endif
  /* The scanner finds yylval and yylloc as it left them. */
  if (!yylr_reserve(&ps->queue, 1)) goto exhausted;
  YYLR_RECALL(YYLR_NEWEST);
  YYLR_GET_TOKEN(YYLR_READING_AHEAD);
  YYLR_SCANNER_ON_ODD_CODE();
#if XY_CXX
  if (yychar == YYLR_NOTHING_READ) YYLR_SET_CHAR(YYLR_ERROR_CODE);
#endif
  YYLR_ENQUEUE(0);
  action = YYLR_UNDECIDED;
  YYLR_REPAIR_ON_READ_AHEAD();
  goto resolve;
