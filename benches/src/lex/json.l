%option c++ noyywrap
%%
\"([^"\\]|\\.)*\"                        return 1;
-?[0-9]+("."[0-9]+)?([eE][-+]?[0-9]+)?  return 2;
"true"|"false"|"null"                    return 3;
[ \t\r\n]+                               ;
.                                        return 4;
