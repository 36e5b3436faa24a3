/* unlike flex: it gives no warning */
%%
a { // }
b ECHO; }
