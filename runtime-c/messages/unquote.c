#ifndef yytnamerr
/* An alias loses its quotes, unless what it holds could then be misread. */
static YYPTRDIFF_T yytnamerr(char *to, const char *spelling) {
  YYPTRDIFF_T length = 0;
  const char *at;
  int bare = *spelling == '"';
  for (at = spelling + 1; bare && *at != '"'; at++)
    if (*at == '\'' || *at == ',' || (*at == '\\' && *++at != '\\')) bare = 0;
  for (at = spelling + bare; bare ? *at != '"' : *at != '\0'; at++, length++) {
    if (bare && *at == '\\') at++;
    if (to) to[length] = *at;
  }
  if (to) to[length] = '\0';
  return length;
}
#endif
