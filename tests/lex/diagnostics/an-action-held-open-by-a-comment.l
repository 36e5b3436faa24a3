/* unlike flex: it gives no warning */
%%
a first(1); // {
  second(2); // }
b ;
