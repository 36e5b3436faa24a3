/* Grammars test these to learn which dialect they may use. */
#if XY_BYACC
#define YYBYACC 1
#define YYBTYACC 0
#define YYMAJOR 2
#define YYMINOR 0
#define YYPATCH 20221106
#elif !XY_CXX || XY_LIKE_GLR
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "XY_SKELETON"
#endif
#define YYXYACC 1
XY_INTERFACE_KIND
