#if !XY_PURE
extern YYSTYPE yylval;
#if XY_LOCATIONS
extern YYLTYPE yylloc;
#endif
#endif
