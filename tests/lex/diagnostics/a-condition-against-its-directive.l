/* unlike flex: it gives no warning */
%xFIRST_1 SECOND
%Start THIRD
%xSTATE FIFTH
%state FOURTH
%%
<SECOND,THIRD,FOURTH>a ;
