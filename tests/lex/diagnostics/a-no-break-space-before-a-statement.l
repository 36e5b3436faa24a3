/* unlike flex: it gives no warning */
%%
a ECHO;
" " ;
