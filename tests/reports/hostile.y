%token MARKUP "</script><img src=x onerror=alert(1)><!--"
%token ESCAPES "\"]; \\N \\l &amp; `tick` <!-- data -->"
%token WIDE "é→"
%%
e: e MARKUP e | ESCAPES | WIDE '<' '\n' | { } '"';
