/* unlike flex: it gives no warning */
%%
"a" | "b" return 1;
"c" | /* return 2; */
"d"   return 3;
