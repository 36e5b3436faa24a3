%option c++ noyywrap
%%
"/*"([^*]|\*+[^*/])*\*+"/"  ;
"static"|"int"|"if"|"while"|"return"  return 1;
[A-Za-z_][A-Za-z0-9_]*  return 2;
[0-9]+                  return 3;
\"[^"\n]*\"             return 4;
[ \t\n]+                ;
"<="|"!="|.             return 5;
