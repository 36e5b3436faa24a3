  static YYSTYPE blank_value;
  YYSTYPE yylval = blank_value;
#if XY_LOCATIONS
  static YYLTYPE first_location YYLR_FIRST_LOCATION;
  YYLTYPE yylloc = first_location;
#endif
