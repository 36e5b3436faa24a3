%option main
%{
static const char *yybuffer = "read as it stands\n";
static int yyread(char *to) { return *yybuffer && (*to = *yybuffer++); }
#define YY_INPUT(to, count, most) count = *yybuffer ? yyread(to) : 0
%}
%%
