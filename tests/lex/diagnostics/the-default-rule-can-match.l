%option nodefault
%x STRING
%%
.|\n ;
<STRING>. ;
