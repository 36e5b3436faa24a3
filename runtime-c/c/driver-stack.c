yyshifted_slowly:
  if (yyerrstatus) yyerrstatus--;
yymake_room: /* Keeps a free entry above the top, then enters the state that is there. */
#if XY_CODE_STATES
  YYLR_FORGET_TOKEN();
#endif
  YYDPRINTF((stderr, "Entering state %d\n", (int)yylr_state_number[*yyssp]));
  YYLR_TRACE(yylr_print_stack(yyps->yystates, yyssp));
  if (YYLR_RARE(yyssp - yyps->yystates + 1 >= yyps->yycapacity)) {
    YYPTRDIFF_T yydepth = yyssp - yyps->yystates + 1;
#ifdef yyoverflow
#if XY_LOCATIONS
    yyoverflow(YY_("memory exhausted"), &yyps->yystates, yydepth * (YYPTRDIFF_T)sizeof *yyssp, &yyps->yyvalues,
               yydepth * (YYPTRDIFF_T)sizeof *yyvsp, &yyps->yylocations, yydepth * (YYPTRDIFF_T)sizeof *yylsp,
               &yyps->yycapacity);
#else
    yyoverflow(YY_("memory exhausted"), &yyps->yystates, yydepth * (YYPTRDIFF_T)sizeof *yyssp, &yyps->yyvalues,
               yydepth * (YYPTRDIFF_T)sizeof *yyvsp, &yyps->yycapacity);
#endif
#else
    void *yyblock = YY_NULLPTR;
    if (yyps->yycapacity < YYMAXDEPTH && YYLR_MOVABLE) {
#ifdef YYLR_ALLOCA
      yyblock = YYLR_ALLOCA(YYLR_STACK_BYTES(YYLR_NEXT_CAPACITY));
#else
      yyblock = YYMALLOC(YYLR_STACK_BYTES(YYLR_NEXT_CAPACITY));
#endif
    }
    if (!yyblock) goto yyexhausted;
    yylr_move_stacks(yyps, yyblock, yydepth);
#endif
    yyssp = yyps->yystates + yydepth - 1;
    yyvsp = yyps->yyvalues + yydepth - 1;
#if XY_LOCATIONS
    yylsp = yyps->yylocations + yydepth - 1;
#endif
    YYDPRINTF((stderr, "Stack size increased to %ld\n", (long)yyps->yycapacity));
#ifdef yyoverflow
    if (yydepth >= yyps->yycapacity) goto yyabort;
#endif
  }
  YYLR_SET_LIMIT();
  yystate = *yyssp;
  goto yyact;

yybackuplab:
  YYLR_POP(yylen);
  yystate = *yyssp;
#if XY_LAC
  yychecked = YYLR_EMPTY;
#endif
  goto yyact;
