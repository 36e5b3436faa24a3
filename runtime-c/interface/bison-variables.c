/* The variables of Bison's driver that actions reach for. Those that cost time are there only for a
   grammar that names them, so that any other use does not compile. */

#if XY_NUMBERED_STATES
#undef yyss
#undef yyvs
#undef yyls
#undef yystacksize
#define yyss (ps->states)
#define yyvs (ps->values)
#if XY_LOCATIONS
#define yyls (ps->locations)
#endif
#define yystacksize (ps->capacity)
#define YYLR_SET_YYSTATE() (yystate = *top)
#else
#define YYLR_SET_YYSTATE() (void)0
#endif

#if XY_NAMES_YYTOKEN
#define YYLR_SET_YYTOKEN(yykind) (yytoken = YY_CAST(yysymbol_kind_t, yykind))
#else
#define YYLR_SET_YYTOKEN(yykind) (void)0
#endif

#if XY_BYACC && !XY_PURE
#define recovering yyerrflag
#elif XY_BYACC
#undef yyerrflag
#define yyerrflag recovering
#elif XY_NAMES_YYERRSTATUS && !XY_CXX
#undef yyerrstatus
#define yyerrstatus recovering
#endif
